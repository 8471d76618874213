#include "core/compile/submission.hpp"

#include <sys/statvfs.h>

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "core/advice/missing_search.hpp"
#include "core/compile/amendments.hpp"
#include "core/compile/confined.hpp"
#include "core/compile/diagnostics.hpp"
#include "core/compile/signatures.hpp"
#include "core/compile/symbols.hpp"
#include "core/instrument/callees.hpp"
#include "core/instrument/instrument.hpp"

namespace stringlab {
namespace {

constexpr const char* submission_object = "submission.o";

/// A tool also fails when the disk is full or the machine kills it, which is not the student's
/// doing.
void rule_out_the_machine(const Ending& ending, const fs::path& scratch) {
    if (ending.cause == Ending::Cause::wall) {
        throw JudgeFault(
            tr("the computer is too busy, and the compiler did not finish. Try again."));
    }
    if (ending.cause == Ending::Cause::cpu) return;
    const bool killed =
        ending.cause == Ending::Cause::signalled || reports_outside_failure(ending.output);
    if (killed) {
        throw JudgeFault(tr("the system stopped the compiler. Try again. It said: {}",
                            printable_line(ending.output.substr(0, 300))));
    }
    write_scratch(scratch / "room", std::string(2 * mebibyte, '\0'));
}

/// Hooks cost time, so an exercise that counts nothing gets none.
bool is_watchable(const Exercise& exercise) {
    const bool counts =
        !exercise.bounds.empty() ||
        std::ranges::count(exercise.stages, Criterion::counts, &Stage::criterion) > 0;
    return can_instrument && counts;
}

class SubmissionBuild {
public:
    SubmissionBuild(Toolchain& toolchain, const Exercise& exercise, const Source& source,
                    const fs::path& scratch)
        : toolchain_(toolchain),
          exercise_(exercise),
          source_(source),
          text_(source.text()),
          scratch_(scratch),
          foreign_(foreign_exercises(toolchain.kit(), exercise, text_)),
          skeleton_(Symbols::of(read_file(toolchain.skeleton(exercise)))),
          signatures_(exercise, skeleton_, text_),
          is_watched_(is_watchable(exercise) && exercise.takes_plain_code()) {}

    Built build() {
        Ending ending = compile();
        // The header that it includes may have declared a function before its first use.
        if (is_refused(ending) && signatures_.adapts_any() && includes_kit_header()) {
            signatures_.adapt_none();
            if (Ending unadapted = compile();
                unadapted.succeeded() && changed_signatures().empty()) {
                ending = std::move(unadapted);
            }
        }
        if (ending.succeeded() && learn_from_symbols()) ending = compile();
        if (!ending.succeeded()) return explain_failure(ending);
        if (const auto sentence = wrong_definition()) {
            return CompileError{.message = *sentence, .is_about_a_signature = true};
        }
        return link();
    }

private:
    static bool is_refused(const Ending& ending) {
        return ending.cause == Ending::Cause::exited && ending.code != 0;
    }

    bool includes_kit_header() const {
        return !foreign_.empty() ||
               std::ranges::count(included_names(text_), exercise_.id, header_stem) > 0;
    }

    bool makes_copies() const {
        return std::ranges::any_of(symbols_.undefined, makes_plain_copies);
    }

    /// True if they show that the file must be compiled in another way.
    bool learn_from_symbols() {
        // Few structures have letters, so they get hooks only when they need them.
        bool again = is_watchable(exercise_) && makes_copies() && !std::exchange(is_watched_, true);
        for (const auto& [wanted, written] : changed_signatures()) {
            again = signatures_.adapt(function_name(wanted)) || again;
        }
        return again;
    }

    /// Against the lightest prelude that will do. Only the file as it was written can be at fault.
    Ending compile() {
        write_scratch(scratch_ / declarations_file, signatures_.declarations());
        const std::string text =
            as_compiled(source_, toolchain_.kit(), scratch_) + signatures_.adapters();
        if (!is_among(whole_library, included_names(text))) return compile(text, Prelude::small);

        Ending ending = compile(with_common_headers(text), Prelude::common);
        if (is_refused(ending)) ending = compile(text, Prelude::large);
        // A prelude comes before the student's own macros, which may have been meant for the
        // library.
        if (is_refused(ending) && text.find("#define") < text.find(whole_library)) {
            ending = compile(text, Prelude::small);
        }
        return ending;
    }

    Ending compile(const std::string& text, Prelude prelude) {
        write_scratch(scratch_ / submission_file, text);
        const Compiler& compiler = toolchain_.compiler();
        Arguments flags = compiler.checking_flags() + compiler.error_flags();
        // Nobody reads the errors of a trial, so the first may end it.
        if (prelude == Prelude::common) flags.emplace_back("-Wfatal-errors");
        Ending ending = compile_object(toolchain_.workshop(), exercise_, flags,
                                       {scratch_ / submission_file, is_watched_},
                                       toolchain_.precompiled(prelude));
        if (ending.succeeded()) symbols_ = Symbols::of(read_file(scratch_ / submission_object));
        return ending;
    }

    CompileError explain_failure(const Ending& ending) const {
        CompileError error = explain_build_failure(ending, exercise_, source_, scratch_);
        error.is_about_a_signature = contains(ending.output, "the judge cannot call this function");
        return error;
    }

    bool defines(const std::string& symbol) const {
        return symbols_.defined.contains(symbol) || symbols_.weak.contains(symbol) ||
               signatures_.adapts(function_name(symbol));
    }

    /// A changed signature compiles as an overload, and would pass for a function not yet written.
    /// Gives each wanted symbol with the one that stands in its place.
    std::map<std::string, std::string> changed_signatures() const {
        // Another exercise's header may declare the same name with other parameters.
        std::set<std::string> declared = skeleton_.defined;
        for (const Exercise* other : foreign_) {
            declared.merge(Symbols::of(read_file(toolchain_.skeleton(*other))).defined);
        }
        std::map<std::string, std::string> changed;
        for (const std::string& wanted : skeleton_.defined) {
            if (defines(wanted)) continue;
            for (const std::string& symbol : symbols_.defined) {
                if (!declared.contains(symbol) && function_name(symbol) == function_name(wanted)) {
                    changed.emplace(wanted, symbol);
                }
            }
        }
        return changed;
    }

    std::optional<std::string> wrong_definition() const {
        for (const std::string& symbol : symbols_.defined) {
            if (symbol.starts_with("_ZN3lab") || symbol.starts_with("_ZNK3lab") ||
                symbol.starts_with("_ZN9stringlab")) {
                return tr("{} belongs to the judge. Remove it from your file.",
                          printable_line(function_name(symbol)));
            }
        }
        const auto changed = changed_signatures();
        if (changed.empty()) return std::nullopt;
        return tr("the signature has changed. You wrote {}. Write {}, as in {}.",
                  printable_line(demangled(changed.begin()->second)),
                  demangled(changed.begin()->first), exercise_.header().filename().string());
    }

    bool lacks_search() const {
        return std::ranges::any_of(skeleton_.defined, [this](const std::string& symbol) {
            return function_name(symbol) == "find_all" && !defines(symbol);
        });
    }

    std::vector<std::string> borrowed_tables() {
        std::set<std::string> called = symbols_.undefined;
        std::erase_if(
            called, [](const std::string& symbol) { return !symbol.starts_with("_ZN3lab5given"); });
        for (const std::string& giver : exercise_.given) {
            const fs::path object = toolchain_.given_object(toolchain_.kit().exercise(giver));
            for (const std::string& symbol : Symbols::of(read_file(object)).defined) {
                called.erase(symbol);
            }
        }
        std::vector<std::string> names;
        names.reserve(called.size());
        for (const std::string& symbol : called) {
            names.push_back(printable_line(function_name(symbol)));
        }
        return names;
    }

    Built link() {
        std::vector<std::string> givers = exercise_.given;
        for (const Exercise* other : foreign_) {
            givers.insert(givers.end(), other->given.begin(), other->given.end());
        }
        Module module{scratch_ / "submission.so", toolchain_.given_libraries(givers),
                      printable_line(source_.name), borrowed_tables()};
        module.link_flags = Arguments{"-z", "muldefs"} + signatures_.link_flags();
        module.is_watched = is_watched_;
        module.has_unseen_copies = !is_watched_ && makes_copies();
        module.lacks_search = lacks_search();
        if (module.lacks_search) module.about.advice = how_to_add_search(signatures_.outline());
        module.manner.has_own_headers = !own_headers_of(source_, toolchain_.kit()).empty();
        const Ending ending = link_submission(toolchain_, exercise_, module);
        if (!ending.succeeded()) return explain_failure(ending);
        return module;
    }

    Toolchain& toolchain_;
    const Exercise& exercise_;
    const Source& source_;
    std::string text_;
    const fs::path& scratch_;
    std::vector<const Exercise*> foreign_;
    Symbols skeleton_;
    Signatures signatures_;
    bool is_watched_;
    /// Of the latest compile that succeeded.
    Symbols symbols_;
};

}  // namespace

Built build_skeleton(Toolchain& toolchain, const Exercise& exercise, const Source& source,
                     const fs::path& scratch) {
    return SubmissionBuild(toolchain, exercise, source, scratch).build();
}

std::vector<fs::path> objects_of(Toolchain& toolchain, const Exercise& exercise,
                                 const Module& module, const fs::path& students_object) {
    std::vector<fs::path> objects{toolchain.driver(exercise), students_object,
                                  toolchain.skeleton(exercise)};
    if (module.dialect) objects.push_back(toolchain.own_code_glue());
    objects.insert(objects.end(), module.needs.begin(), module.needs.end());
    return objects;
}

Ending link_submission(Toolchain& toolchain, const Exercise& exercise, const Module& module) {
    const fs::path scratch = module.library.parent_path();
    write_scratch(scratch / "calls.map", "{ global: lab_*; local: *; };\n");
    const std::vector<fs::path> inputs =
        objects_of(toolchain, exercise, module, scratch / submission_object);
    const Compiler& compiler = toolchain.compiler();
    const Arguments arguments = Arguments{"--gc-sections", "--version-script=calls.map"} +
                                module.link_flags + as_arguments(inputs);
    return compiler.run_confined(compiler.link_command(module.library, arguments), scratch, inputs);
}

CompileError explain_build_failure(const Ending& ending, const Exercise& exercise,
                                   const Source& source, const fs::path& scratch) {
    rule_out_the_machine(ending, scratch);
    return explain_compile_failure(ending, exercise, printable_line(source.name), source.text());
}

std::vector<const Exercise*> foreign_exercises(const Kit& kit, const Exercise& exercise,
                                               const std::string& text) {
    std::vector<const Exercise*> others;
    for (const std::string& name : included_names(text)) {
        const std::string id = header_stem(name);
        if (id == exercise.id || !kit.has(id)) continue;
        const Exercise* other = &kit.exercise(id);
        if (!is_among(other, others)) others.push_back(other);
    }
    return others;
}

fs::path scratch_parent(Toolchain& toolchain) {
    fs::path usual = ScratchFolder::usual_parent();
    struct statvfs mount {};
    if (statvfs(usual.c_str(), &mount) != 0 || (mount.f_flag & ST_NOEXEC) == 0) return usual;
    make_folder(toolchain.cache().folder());
    return toolchain.cache().folder();
}

}  // namespace stringlab
