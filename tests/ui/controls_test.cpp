#include <cmath>

#include "framelab/ui/kit/text.h"
#include "framelab/ui/panels/parameter_control.h"
#include "ui/user.h"

namespace framelab::ui {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Pointer = PointerEvent::Action;

TEST(FirstScreen, ShowsEverySubjectAndTheModesControlsWithoutScrolling) {
  for (const Screen screen : {Screen{{1366, 650}}, Screen{{3840, 2160}, 0.25f}, kPhone}) {
    User user("mode=mario-cube&cube.resolution=16&msaa=false", screen);
    for (const Mode& mode : allModes()) {
      user.click("subject=" + mode.subject);
      EXPECT_TRUE(user.sees("mode=" + mode.id)) << mode.id;
      EXPECT_TRUE(user.sees("figure.turn"));
    }
    EXPECT_FALSE(user.sees("camera.fov"));
    const vec2 picture = user.find("picture").size / vec2(screen.points);
    EXPECT_GT(picture.x * picture.y, 0.45);
  }
}

TEST(FirstScreen, CutsNoModesTitleShortOnAPhone) {
  for (const int width : {360, 390, 430}) {
    User user(kPlain, {{width, 844}, 1, true});
    for (const Mode& mode : allModes()) {
      user.click("subject=" + mode.subject);
      const float room = user.find("mode=" + mode.id).size.x - 4;  // inside the button's margins
      EXPECT_GE(room, widthOf(mode.title, Face::Small)) << mode.id << " at " << width;
    }
  }
}

TEST(Labels, SpellAbbreviationsAsTheCourseDoes) {
  EXPECT_EQ(inWords("taa"), "TAA");
  EXPECT_EQ(inWords("dof"), "Depth of field");
  EXPECT_EQ(inWords("pbr.multiple-scattering"), "PBR multiple scattering");
}

TEST(FirstScreen, ListsTheSubjectOfAModeThatIsOpenedByOtherMeans) {
  User user("mode=mario-cube&cube.resolution=16&msaa=false");
  EXPECT_FALSE(user.sees("mode=shadows"));
  user.click("subject=Camera");
  user.lab.set({{"mode", "shadows"}});
  user.frame();
  EXPECT_TRUE(user.sees("mode=shadows"));
}

TEST(Controls, AClickBetweenTwoFramesIsNotLost) {
  User user(kPlain);
  user.click("subject=Surfaces");
  user.clickAt(user.find("mode=toon").at());
  user.clickAt(user.find("Effects").at());
  user.clickAt(user.find("add sepia").at());
  EXPECT_EQ(user.lab.mode().id, "toon");
  EXPECT_THAT(user.value("post"), testing::EndsWith("sepia"));
}

TEST(Controls, EachKindSetsItsParameter) {
  User user(kPlain + "lights.count=1");
  user.choose("lights.culling", "tiled");
  EXPECT_EQ(user.value("lights.culling"), "tiled");
  user.click("lights.overlay");
  EXPECT_EQ(user.value("lights.overlay"), "true");
  user.drag(user.find("lights.count").at(), user.find("lights.count").at({-0.2f, 0.5f}));
  EXPECT_EQ(user.value("lights.count"), "0");
  EXPECT_FALSE(user.sees("lights.radius"));                           // which no longer applies
  EXPECT_TRUE(user.lab.parameters().at("lights.markers").applies());  // to a scene's own lamps

  user.click("Settings");
  user.click("section=Camera");
  user.enter("camera.position.y", "1.25");
  EXPECT_EQ(user.value("camera.position"), "0,1.25,4");
  const vec2 start = user.find("camera.position.x").at();
  user.drag(start, start + vec2(50, 0));
  EXPECT_EQ(user.value("camera.position"), "1,1.25,4");
}

TEST(Controls, ATypedValueOutOfRangeIsRefusedWithItsRange) {
  User user(kPlain);
  user.enter("lights.count", "3");
  EXPECT_EQ(user.value("lights.count"), "3");
  user.enter("lights.count", "%s 99999");
  EXPECT_EQ(user.value("lights.count"), "3");
  EXPECT_THAT(user.workbench.notices(), ElementsAre(HasSubstr("from 0 to 4096, not '%s 99999'")));
  user.click("Dismiss 0");
  EXPECT_THAT(user.workbench.notices(), IsEmpty());
}

TEST(Controls, AnExperimentRunsAndASecondClickEndsIt) {
  User user("mode=mario-cube&msaa=false");
  user.click("experiment=A tiny texture");
  EXPECT_EQ(user.value("cube.resolution"), "32");
  user.click("experiment=A tiny texture");
  EXPECT_EQ(user.lab.linkEntries().size(), 2);  // the mode and the time
}

TEST(Controls, HoveringShowsHelpAndDrawsNoScene) {
  User user(kPlain);
  user.wait();
  EXPECT_FALSE(user.frame());
  const gl::Counters before = gl::counters();
  user.pointer(Pointer::Move, user.find("lights.count").at());
  EXPECT_TRUE(user.frame());
  user.wait();
  EXPECT_THAT(user.readout("help"), HasSubstr(user.lab.parameters().at("lights.count").help));
  EXPECT_FALSE(user.frame());
  EXPECT_EQ(gl::counters().draws, before.draws);
}

TEST(Chain, AddsReordersSwitchesAndRemovesEffects) {
  User user(kPlain);
  user.click("Effects");
  user.click("add blur");
  user.click("add invert");
  user.click("earlier invert");
  EXPECT_EQ(user.value("post"), "invert,blur");
  user.enter("blur.radius", "2");
  EXPECT_EQ(user.value("blur.radius"), "2");
  user.click("switch blur");
  EXPECT_EQ(user.value("post.off"), "blur");
  EXPECT_FALSE(user.sees("blur.radius"));
  user.click("remove blur");
  EXPECT_EQ(user.value("post"), "invert");
  EXPECT_EQ(user.value("post.off"), "");
}

TEST(Camera, FollowsTheMouse) {
  User user(kPlain);
  const Pose& pose = user.lab.settings().camera.pose;
  const User::Box picture = user.find("picture");
  // Half the picture's height is a quarter turn. Poses are rounded to five digits.
  user.drag(picture.at(), picture.at() + vec2(picture.size.y / 2, 0));
  EXPECT_LT(distance(pose.position, dvec3(-4, 2, 0)), 1e-3);
  user.workbench.wheel({picture.at(), {0, -100}});
  EXPECT_NEAR(length(pose.position), std::sqrt(20) * std::exp(-0.12), 1e-3);
  EXPECT_EQ(pose.target, dvec3(0));

  for (const PointerEvent& how :
       {PointerEvent{.button = 1}, {.button = 2}, {.modifiers = {.shift = true}}}) {
    const Pose before = pose;
    user.drag(picture.at(), picture.at({0.6f, 0.5f}), how);
    EXPECT_LT(pose.target.z, before.target.z - 0.1);
    EXPECT_LT(distance(pose.position - pose.target, before.position - before.target), 2e-3);
  }
}

TEST(Touch, APinchZooms) {
  User user(kPlain, kPhone);
  user.pointer(Pointer::Down, {170, 150}, {.id = 1});
  user.pointer(Pointer::Down, {220, 150}, {.id = 2});
  user.pointer(Pointer::Move, {145, 150}, {.id = 1});
  user.pointer(Pointer::Move, {245, 150}, {.id = 2});
  const Pose& pose = user.lab.settings().camera.pose;
  EXPECT_NEAR(distance(pose.position, pose.target), std::sqrt(20) / 2, 1e-3);
}

TEST(Touch, ASwipeScrollsTheSheetAndASidewaysDragMovesASlider) {
  User user(kPlain + "lights.count=2", kPhone);
  const vec2 start = user.find("lights.count").at();
  user.drag(start, start - vec2(0, 60));
  EXPECT_EQ(user.value("lights.count"), "2");
  const User::Box slider = user.find("lights.count");
  EXPECT_NEAR(slider.at().y, start.y - 60, 4);
  user.drag(slider.at(), slider.at({0, 0.5f}));
  EXPECT_EQ(user.value("lights.count"), "0");

  const float height = user.find("picture").size.y;
  user.click("sheet handle");
  EXPECT_GT(user.find("picture").size.y, height + 250);
  user.click("Lesson");
  EXPECT_EQ(user.find("picture").size.y, height);
}

TEST(Touch, AListThatOpensOverTheTimeBarGetsTheTaps) {
  User user(kPlain, {{390, 560}, 0.5f, true});
  user.click("Settings");
  user.click("section=Scene");
  const vec2 underneath = user.find("time").at();
  user.click("scene");
  user.clickAt(underneath);
  EXPECT_NE(user.value("scene"), "slab");
  EXPECT_EQ(user.lab.time(), 0);
}

TEST(Keyboard, TabReachesEveryControlAndThenLeavesTheCanvas) {
  User user(kPlain);
  std::vector<std::string> reached;
  while (user.workbench.key({true, "Tab"}) && reached.size() < 200)
    reached.push_back(user.readout("focus"));
  EXPECT_LT(reached.size(), 200);
  for (const std::string& name : user.widgets()) {
    if (name == "readouts" || name == "picture" || name == "side panel") continue;
    EXPECT_THAT(reached, testing::Contains(name));
  }
}

TEST(Keyboard, WorksSlidersListsAndNumberFields) {
  User user(kPlain);
  const auto tabTo = [&](const std::string& name) {
    for (int i = 0; i < 99 && user.readout("focus") != name; ++i) user.workbench.key({true, "Tab"});
  };
  tabTo("lights.count");
  user.press("ArrowRight");
  EXPECT_EQ(user.value("lights.count"), "1");
  user.press("Enter");
  EXPECT_TRUE(user.workbench.wantsText());
  EXPECT_FALSE(user.press("h"));  // a letter, not a shortcut
  user.workbench.type("12");
  user.press("Enter");
  EXPECT_EQ(user.value("lights.count"), "12");
  EXPECT_EQ(user.readout("focus"), "lights.count");

  tabTo("lights.culling");
  for (const char* key : {"Enter", "ArrowDown", "ArrowDown", "Enter"}) user.press(key);
  EXPECT_EQ(user.value("lights.culling"), "scissor");
  EXPECT_EQ(user.readout("focus"), "lights.culling");
}

TEST(Keyboard, HasShortcutsAndLeavesTheBrowsersAlone) {
  User user(kPlain);
  for (const char* key : {"r", "l", "c", "v", "+", "Tab"})
    EXPECT_FALSE(user.press(key, {.control = true}));
  EXPECT_FALSE(user.press("ArrowLeft", {.alt = true}));
  EXPECT_FALSE(user.press("F5"));

  user.press(".");
  EXPECT_EQ(user.lab.time(), 0.017);
  user.press(" ");
  EXPECT_FALSE(user.lab.paused());
  user.press("?", {.shift = true});
  EXPECT_EQ(user.readout("key ]"), "Next mode");
  EXPECT_TRUE(user.press("Escape"));
  EXPECT_FALSE(user.sees("tool panel"));
  EXPECT_FALSE(user.press("Escape"));
  user.press("h");
  EXPECT_EQ(user.find("picture").size, vec2(user.screen.points));
  user.workbench.key({true, "]"});
  EXPECT_EQ(user.lab.mode().id, "bloom");
}

TEST(Files, AGltfOffersOneClickToSeeItPhysicallyBased) {
  const std::string offer = "See it physically based";
  const File triangle = {"a.gltf", R"({"asset":{"version":"2.0"},"nodes":[{"mesh":0}],
      "meshes":[{"primitives":[{"attributes":{"POSITION":0}}]}],
      "accessors":[{"bufferView":0,"componentType":5126,"type":"VEC3","count":3}],
      "bufferViews":[{"buffer":0,"byteLength":36}],"buffers":[{"byteLength":36,
      "uri":"data:;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]})"};
  User user(kPlain);
  EXPECT_FALSE(user.sees(offer));
  user.lab.drop({triangle});
  user.wait();
  user.click("Keep Blinn-Phong");
  EXPECT_FALSE(user.sees(offer));

  user.lab.drop({triangle});
  user.wait();
  EXPECT_LT(user.find(offer).at({0, 1}).y, user.find("time").corner.y);
  user.click(offer);
  EXPECT_EQ(user.value("shading.model"), "pbr");
  EXPECT_FALSE(user.sees(offer));
}

TEST(Files, ANameIsShownAsItIsAndAFailureLeavesTheModel) {
  TestHost host;
  host.fileDialog = false;
  User user(kPlain, {}, host);
  user.lab.drop({{"100%s ###%n.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"}});
  user.click("Files");
  EXPECT_THAT(user.readout("model"), HasSubstr("100%s ###%n"));
  EXPECT_EQ(user.readout("triangles"), "1");

  user.click("path");
  user.workbench.type("no-such-file.obj");
  user.press("Enter");
  EXPECT_THAT(user.workbench.notices(), testing::Contains(HasSubstr("no-such-file.obj")));
  EXPECT_TRUE(user.lab.files().model());
  user.click("Close model");
  EXPECT_FALSE(user.lab.files().model());

  user.host.fileDialog = true;
  user.frame();
  user.click("Open a folder");
  EXPECT_THAT(user.host.dialogs, ElementsAre(true));
}

}  // namespace
}  // namespace framelab::ui
