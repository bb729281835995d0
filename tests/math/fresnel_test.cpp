#include <gtest/gtest.h>

#include "framelab/math/fresnel.h"
#include "framelab/math/types.h"

namespace framelab {
namespace {

TEST(Fresnel, HasItsKnownValuesForGlass) {
  EXPECT_NEAR(fresnelExact(0, 1.5f).mean(), 0.04f, 1e-6f);
  EXPECT_NEAR(fresnelSchlick(0, 1.5f), 0.04f, 1e-6f);
  EXPECT_NEAR(fresnelExact(glm::radians(45.0f), 1.5f).mean(), 0.0502f, 5e-5f);
  EXPECT_NEAR(fresnelExact(glm::radians(56.31f), 1.5f).along, 0, 1e-8f);  // Brewster
  EXPECT_LT(fresnelExact(glm::radians(41.80f), 1 / 1.5f).mean(), 1);
  EXPECT_EQ(fresnelExact(glm::radians(41.82f), 1 / 1.5f).mean(), 1);
}

}  // namespace
}  // namespace framelab
