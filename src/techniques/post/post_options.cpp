#include "framelab/techniques/post/post_options.h"

namespace framelab {

bool PostOptions::uses(std::string_view effect) const {
  return std::count(effects.begin(), effects.end(), effect) > 0 &&
         std::count(switchedOff.begin(), switchedOff.end(), effect) == 0;
}

void declare(Parameters& parameters, PostOptions& post) {
  const Parameters::Names names = {"ssao",  "god-rays",  "bloom", "outline", "motion-blur", "blur",
                                   "edges", "grayscale", "sepia", "invert",  "grain",       "wave",
                                   "lens",  "vignette",  "fxaa",  "keep",    "blend"};
  parameters.group("Post chain");
  parameters.list("post", post.effects, names, "The effects, in the order in which they run.");
  parameters.list("post.off", post.switchedOff, names,
                  "Effects that stay in the chain but are switched off.");
  parameters.choice("tonemap", post.chain.toneMapping.curve,
                    {"none", "reinhard", "aces", "neutral"},
                    "How light brighter than white is fitted to the screen.");
}

void addNamedEffects(PostChain&, const PostOptions&) {}

}  // namespace framelab
