// Compiles a student's own function or program, with a call of each entry after it, and links a
// module for any one of them.
#pragma once

#include <optional>
#include <vector>

#include "core/compile/submission.hpp"
#include "core/forms/form.hpp"

namespace stringlab {

class OwnBuild {
public:
    struct Candidate {
        const OwnForm* form;
        OwnEntry entry;
        /// The function of the judge's that calls it.
        std::string symbol;
    };

    /// Finds the entries of the admitted forms. `search` is a name that the student has asked for.
    OwnBuild(Toolchain& toolchain, const Exercise& exercise, const Source& source,
             const fs::path& scratch, const Admission& admission,
             const std::optional<std::string>& search);

    /// Empty if the file is in no admitted language. Compiling drops those that cannot be called.
    const std::vector<Candidate>& candidates() const { return candidates_; }

    std::optional<CompileError> compile();
    /// Code that this entry cannot reach is left out, with all that it calls.
    Built link(const Candidate& candidate) const;

private:
    Ending compile_in(const Dialect& dialect);

    Toolchain& toolchain_;
    const Exercise& exercise_;
    const Source& source_;
    fs::path scratch_;
    std::vector<Dialect> dialects_;
    std::vector<Candidate> candidates_;
    /// The one that compiled.
    Dialect dialect_;
};

}  // namespace stringlab
