// Compiles and links the kit's own code with the user's compiler. Each product is made when first
// asked for, and is named in the cache by all that went into it.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/catalog/kit.hpp"
#include "core/compile/cache.hpp"
#include "core/compile/compiler.hpp"

namespace stringlab {

/// Safe to share between threads.
class Workshop {
public:
    /// `compiler` is as in $CXX.
    Workshop(const Kit& kit, const std::string& compiler, const fs::path& cache);

    const Kit& kit() const { return kit_; }
    Cache& cache() { return cache_; }
    const Compiler& compiler() const { return compiler_; }

    /// Of the compiler, lab.hpp and the runtime. It is part of every product's name.
    const std::string& base_digest() const { return base_digest_; }
    /// Of the headers of an exercise and of its givers.
    std::string headers_digest(const Exercise& exercise) const;

    /// `includes` is a digest of whatever else the source reads. `shortcut` gives flags that only
    /// save time, and is not called for an object that is there.
    fs::path object(const fs::path& source, const Arguments& flags,
                    const std::string& includes = "",
                    const std::function<Arguments()>& shortcut = {});
    /// One that a handout has brought along.
    fs::path prebuilt_object(const fs::path& path);
    fs::path precompiled(const fs::path& header, const Arguments& flags);

    fs::path library(const Arguments& inputs);
    fs::path program(const std::string& name, const Arguments& objects, const Arguments& flags);

    /// Makes the objects of a giver's given.cpp and of its reference.
    using GiverObjects = std::function<Arguments(const Exercise&)>;
    /// For each giver, and each of theirs, a library with its lab::given functions alone.
    std::vector<fs::path> given_libraries(const std::vector<std::string>& givers,
                                          const GiverObjects& objects_of);

private:
    /// Without an overlay's folders, so that an overlay shares the kit's runner and preludes.
    Arguments runtime_command(const Arguments& flags) const;

    /// With lab.hpp in reach.
    Arguments command(const Arguments& flags) const;

    const Kit& kit_;
    Cache cache_;
    Compiler compiler_;
    std::string base_digest_;
};

/// Of the files in a folder whose names end so, or of all its files.
std::string folder_digest(const fs::path& folder, std::string_view ending = "");
/// Of the sources and headers in a folder and below it.
std::string code_digest(const fs::path& folder);

}  // namespace stringlab
