// The headers that a source includes, from among what the same student handed in.
#pragma once

#include <vector>

#include "core/catalog/kit.hpp"
#include "course/downloads/unpacker.hpp"

namespace stringlab {

struct UploadedHeaders {
    /// As in Source.
    std::vector<Source> headers{};
    /// Where they come from, and those that were asked for and could not be read.
    std::vector<const Upload*> included{};
};

/// Of several with one name, that of the latest input is taken, and then the nearest.
UploadedHeaders headers_for(const Upload& source, const std::vector<Upload>& uploads,
                            const Kit& kit);

}  // namespace stringlab
