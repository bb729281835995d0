#include "user.h"

namespace framelab::ui {
namespace {

TEST(FresnelPlot, ShowsBothCurvesForTheChosenIndex) {
  User user("mode=glass&sky.enabled=false&scene=figure&post=&msaa=false");
  EXPECT_EQ(user.readout("Exact"), "4.00% at 0°, 5.02% at 45°");
  EXPECT_EQ(user.readout("Schlick"), "4.00% at 0°, 4.21% at 45°");
  user.enter("glass.index", "2");
  EXPECT_THAT(user.readout("Exact"), testing::StartsWith("11.11%"));
}

}  // namespace
}  // namespace framelab::ui
