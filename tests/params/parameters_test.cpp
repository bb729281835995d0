#include "framelab/params/parameters.h"

#include <gmock/gmock.h>

#include "framelab/base/error.h"
#include "framelab/base/text.h"
#include "framelab/math/random.h"
#include "framelab/params/link.h"

namespace framelab {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ParametersTest : public testing::Test {
 protected:
  enum class Shape { Round, Square };

  ParametersTest() {
    parameters.boolean("moving", moving, "");
    parameters.integer("count", count, {1, 9}, "").when([&] { return moving; });
    parameters.number("size", size, {0.1, 1e6}, "");
    parameters.vector("place", place, kAnywhere, "").implies("moving", "false");
    parameters.choice("shape", shape, {"round", "square"}, "");
    parameters.list("steps", steps, {"cut", "fold"}, "");
  }

  std::string refusal(const Assignments& values) {
    try {
      parameters.assign(values);
    } catch (const UsageError& error) {
      return error.what();
    }
    return "accepted";
  }

  bool moving = true;
  int count = 3;
  float size = 1;
  dvec3 place{0};
  Shape shape = Shape::Round;
  Parameters::Names steps;
  Parameters parameters;
};

TEST_F(ParametersTest, TextReachesTheFieldsAndComesBack) {
  const Assignments values = {{"moving", "false"}, {"count", "9"},
                              {"size", "0.1"},     {"place", "1,-2.5,4500000.125"},
                              {"shape", "square"}, {"steps", "fold,cut,fold"}};
  parameters.assign(values);
  EXPECT_TRUE(!moving && count == 9 && size == 0.1f && place == dvec3(1, -2.5, 4500000.125) &&
              shape == Shape::Square);
  EXPECT_THAT(steps, ElementsAre("fold", "cut", "fold"));
  EXPECT_EQ(parameters.values(), values);
  parameters.assign({{"steps", ""}, {"place", " +1 , 2e0,3 "}});
  EXPECT_TRUE(steps.empty() && place == dvec3(1, 2, 3));
}

TEST_F(ParametersTest, AnyValueSurvivesALinkExactly) {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    const float wantedSize = size = std::pow(10.0f, random.between(-0.99f, 6));
    const dvec3 wantedPlace = place =
        dvec3(random.direction()) * std::pow(10.0, random.between(-30, 12));
    const std::string link =
        "https://example.org/index.html#" + formatFragment(parameters.values());
    size = 1;
    place = {};
    parameters.assign(parseFragment(link).entries);
    ASSERT_TRUE(size == wantedSize && place == wantedPlace) << link;
  }
}

TEST_F(ParametersTest, ABadValueNamesTheRangeAndAnUnknownIdTheNearest) {
  EXPECT_EQ(refusal({{"count", "10"}}), "count must be a whole number from 1 to 9, not '10'");
  EXPECT_EQ(refusal({{"cuont", "1"}}), "unknown parameter 'cuont'; did you mean 'count'?");
  EXPECT_THAT(refusal({{"shape", "sqare"}}),
              HasSubstr("did you mean 'square'? It takes one of round, square"));
  for (const char* bad : {"", "nan", "inf", "1e999", "1,5", "2px", "0x10", "--1", "0.09"}) {
    EXPECT_THAT(refusal({{"size", bad}}), HasSubstr("size must be a number from 0.1 to 1000000"))
        << bad;
  }
  for (const Assignment& bad : Assignments{{"count", "1.5"},
                                           {"place", "1,2"},
                                           {"place", "1,2,3,4"},
                                           {"moving", "1"},
                                           {"steps", "cut,"}}) {
    EXPECT_NE(refusal({bad}), "accepted") << bad.value;
  }
}

TEST_F(ParametersTest, OneBadEntryChangesNothing) {
  const Assignments before = parameters.values();
  EXPECT_NE(refusal({{"count", "5"}, {"place", "1,1,1"}, {"size", "0"}}), "accepted");
  EXPECT_EQ(parameters.values(), before);
}

TEST_F(ParametersTest, AGivenValueBeatsAnImpliedOneInEitherOrder) {
  parameters.assign({{"moving", "true"}, {"place", "1,1,1"}});
  EXPECT_TRUE(moving && parameters.at("count").applies());
  parameters.assign({{"place", "1,1,1"}});
  EXPECT_FALSE(moving || parameters.at("count").applies());
}

TEST(Link, ReadsEscapesAndReportsWhatIsNotAnEntry) {
  const Fragment fragment = parseFragment("page.html?x=1#post=a%2Cb&&oops&size=1e%2b3&odd=%zz%4");
  EXPECT_EQ(fragment.entries, (Assignments{{"post", "a,b"}, {"size", "1e+3"}, {"odd", "%zz%4"}}));
  EXPECT_THAT(fragment.problems, ElementsAre(HasSubstr("'oops'")));
  EXPECT_TRUE(parseFragment("https://example.org/lab/?a=b").entries.empty());
}

TEST(Text, IsShortenedBetweenCharacters) {
  EXPECT_EQ(shortened("naïve", 6), "naïve");
  EXPECT_EQ(shortened("naïve", 4), "naï...");
  EXPECT_EQ(shortened("naïve", 3), "na...");
}

}  // namespace
}  // namespace framelab
