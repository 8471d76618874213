// A kind of input: all that the judge knows about the `cases` that a stage names. To add one, write
// a file like weights.cpp, and list it in the registry.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/random.hpp"
#include "base/toml_table.hpp"
#include "core/cases/cases.hpp"
#include "core/cases/edges.hpp"

namespace stringlab {

/// An input as it is typed for `trace`, on the command line or in a form.
struct TypedInput {
    /// By the names of fields(). A field that was left out is not here.
    std::map<std::string, std::string> values{};
    bool escapes = false;

    bool has(const std::string& field) const { return values.contains(field); }
    std::string text(const std::string& field) const { return has(field) ? values.at(field) : ""; }
    /// With --escapes, its notation is read.
    std::string bytes(const std::string& field) const;
};

/// What the rest of the judge asks about a kind.
struct KindTraits {
    /// The usual mistakes that core/advice looks for in a smallest failing case.
    enum class Pitfalls { none, strings, keys, hashed_numbers, weights };
    /// An option --FIELD of `trace`. Its help is marked(), to be translated when it is shown.
    struct Option {
        std::string field;
        std::string help;
    };

    /// As a stage's `cases` spells it.
    std::string name;
    /// Those of a [[cases]] or [[examples]] table.
    std::vector<std::string> toml_keys{};
    /// For the fields that `trace` has no option for already.
    std::vector<Option> own_options{};
    bool has_pattern = false;
    bool has_text = false;
    /// The operations that a case may ask for. None if it is only data.
    std::vector<Verb> verbs{};
    /// The same kind of input with nothing erased, if this one erases.
    const InputKind* without_erase = nullptr;
    /// Whether an exercise's own inputs are of this kind even when its first stage has another.
    bool leads_exercise = false;
    /// Whether functions may be written with plain types, as they take no nodes or keys.
    bool takes_plain_code = false;
    /// Whether a whole program can stand for a stage, by reading the one string of a case.
    bool takes_programs = false;
    /// Whether some texts have growing lengths, on which a quadratic method shows.
    bool has_growing_texts = false;
    /// Whether `trace` shows the driver's pictures of each stage, and not a window on the text.
    bool is_traced_by_stage = true;
    /// Whether the last stage is the one that uses all of an input, and so names it in a trace.
    bool last_stage_takes_all = false;
    /// Whether its pictures are only rows of values, which have no shape to get wrong.
    bool pictures_are_rows = false;
    Pitfalls pitfalls = Pitfalls::none;

    bool has_strings() const { return has_pattern || has_text; }
    /// Then all the work of a stage is preprocessing.
    bool has_pattern_alone() const { return has_pattern && !has_text; }
};

class InputKind {
public:
    explicit InputKind(KindTraits given) : traits(std::move(given)) {}
    virtual ~InputKind() = default;

    const KindTraits traits;

    /// The cases of one seed.
    virtual std::vector<Case> generate(const Batch& batch, Random& random) const = 0;
    /// Those of the public seed, the exercise's own, and what `seed` adds. cases_for() sorts them.
    virtual std::vector<Case> cases(const Exercise& exercise, const Batch& batch,
                                    std::optional<std::uint64_t> seed) const;
    /// Too many for a check. `verify` tries them on a mutant that passes the cases.
    virtual std::vector<Input> further_inputs() const { return {}; }
    /// Whether a driver may be given it.
    virtual bool admits(const Batch& batch, const Input& input) const = 0;
    virtual Edges edges(const Batch& batch, const Input& input) const = 0;
    /// What shrink() tries besides cutting pieces out and renaming letters. Large changes first.
    virtual std::vector<Input> plainer(const Batch& /*batch*/, const Input& /*input*/) const {
        return {};
    }

    virtual Input read_toml(const Exercise& exercise, const TomlTable& table) const = 0;
    /// What may be typed for this exercise: "pattern", "text".
    virtual std::vector<std::string> fields(const Exercise& exercise) const = 0;
    /// Throws UsageError if the fields make no input.
    virtual Input read_typed(const Exercise& exercise, const TypedInput& typed) const = 0;

    /// `pattern "ab", text "cccc"`, with invisible bytes escaped.
    virtual std::string describe(const Batch& batch, const Input& input) const = 0;
    /// `-p ab -t cccc`, ready for a shell.
    virtual std::string arguments(const Input& input) const = 0;
};

}  // namespace stringlab
