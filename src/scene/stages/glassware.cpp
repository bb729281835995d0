#include "framelab/scene/shapes.h"
#include "framelab/scene/stages/stages.h"

namespace framelab {

Stage makeGlasswareStage() {
  const Part floor = makePart(boxMesh({12, 0.2f, 12}), {}, translation({0, -0.1f, 0}));
  return [=](Scene& scene, const Subject& subject) {
    scene.add(floor);
    subject.addTo(scene, scaling(vec3(1.8f)));
  };
}

}  // namespace framelab
