#pragma once

#include "framelab/params/parameters.h"
#include "framelab/techniques/post/post_chain.h"

namespace framelab {

// A chain as parameters describe it: effects by name, and the options of each.
struct PostOptions {
  std::vector<std::string> effects;
  std::vector<std::string> switchedOff;
  ChainOptions chain;

  bool uses(std::string_view effect) const;
};

void declare(Parameters& parameters, PostOptions& post);

// An effect that cannot work here is left out, with a warning that says why.
void addNamedEffects(PostChain& chain, const PostOptions& options);

}  // namespace framelab
