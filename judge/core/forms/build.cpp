#include "core/forms/build.hpp"

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "core/advice/missing_search.hpp"
#include "core/draw/layout.hpp"
#include "core/forms/dialect.hpp"
#include "core/forms/discovery.hpp"

namespace stringlab {
namespace {

bool has_search(const Built& built) {
    const Module* module = std::get_if<Module>(&built);
    return module != nullptr && !module->lacks_search;
}

bool has_fitting_reading(const Built& built) {
    const Module* module = std::get_if<Module>(&built);
    return module != nullptr && module->reading && module->reading->fits;
}

/// Both a module and an error have these.
FileAdvice& advice_on(Built& built) {
    return std::visit([](auto& either) -> FileAdvice& { return either.about; }, built);
}

fs::path new_folder(const fs::path& folder) {
    make_folder(folder);
    return folder;
}

class FormChoice {
public:
    FormChoice(Toolchain& toolchain, const Exercise& exercise, const Source& source,
               const Admission& admission)
        : toolchain_(toolchain),
          exercise_(exercise),
          source_(source),
          admission_(admission),
          text_(source.text()),
          outline_(text_),
          wishes_(wishes_in(text_)) {}

    Built build_in(const fs::path& scratch) const {
        if (!wishes_.problem.empty()) return CompileError{wishes_.problem};
        if (!admits_skeleton() || !has_kit_search() || wishes_.search) {
            return own_code_first(scratch);
        }
        Built skeleton = build_skeleton(toolchain_, exercise_, source_, scratch);
        const auto* error = std::get_if<CompileError>(&skeleton);
        if (error == nullptr || !error->is_about_a_signature) return skeleton;
        // A function may have the kit's name for the search, and a shape of its own.
        Built own = own_code_first(scratch);
        return has_fitting_reading(own) ? own : skeleton;
    }

private:
    bool is_c() const { return dialects_for(source_.name, text_).front().language != cpp_language; }

    bool admits_skeleton() const {
        return is_among(skeleton_form, admission_.forms) &&
               is_among(cpp_language, admission_.languages) && !is_c();
    }

    bool has_kit_search() const { return outline_.definition_of("find_all") != nullptr; }

    bool has_kit_names() const {
        const Outline header(read_file(exercise_.header()));
        return std::ranges::any_of(header.functions, [this](const Outline::Function& declared) {
            return outline_.definition_of(declared.name) != nullptr;
        });
    }

    Built own_code_first(const fs::path& scratch) const {
        OwnBuild own(toolchain_, exercise_, source_, scratch, admission_, wishes_.search);
        if (own.candidates().empty()) return without_own_search(scratch, {});
        const bool may_be_skeleton = admits_skeleton() && has_kit_names() && !has_kit_search();
        if (auto error = own.compile()) {
            return may_be_skeleton && !error->timed_out ? without_own_search(scratch, {})
                                                        : std::move(*error);
        }
        Discovery found = discover(toolchain_, exercise_, own, admission_, wishes_);
        if (!found.built) return without_own_search(scratch, found);
        Module* module = std::get_if<Module>(&*found.built);
        if (module == nullptr || !may_be_skeleton) return std::move(*found.built);

        // The file has some of the kit's names. They keep the points that they have earned.
        Built skeleton =
            build_skeleton(toolchain_, exercise_, source_, new_folder(scratch / "skeleton"));
        Module* tables = std::get_if<Module>(&skeleton);
        if (tables == nullptr) return std::move(*found.built);
        if (!has_fitting_reading(*found.built) || !exercise_.is_matcher()) {
            return without_own_search(scratch, {});
        }
        module->skeleton = std::make_shared<Module>(std::move(*tables));
        return std::move(*found.built);
    }

    Built without_own_search(const fs::path& scratch, const Discovery& found) const {
        Built built = CompileError{.message = tr("the judge finds no search in this file"),
                                   .is_unwritten = true};
        if (wishes_.search) {
            return CompileError{
                tr("your `stringlab:` comment names `{}`, but the judge cannot run that as a "
                   "search. Correct the comment, or remove it.",
                   clipped(printable_line(*wishes_.search), 60))};
        }
        if (admits_skeleton()) built = build_skeleton(toolchain_, exercise_, source_, scratch);
        const auto* error = std::get_if<CompileError>(&built);
        if (has_search(built) || (error != nullptr && !error->is_unwritten)) return built;
        Lines& advice = advice_on(built).advice;
        if (found.yes_or_no) {
            advice = {
                tr("`{}` gives no position and no count that the judge can read. Return or print "
                   "where the pattern is, or how often it occurs.",
                   clipped(printable_line(*found.yes_or_no), 60))};
        } else {
            append_lines(advice, how_to_write_own_code(exercise_, admission_));
        }
        return built;
    }

    Toolchain& toolchain_;
    const Exercise& exercise_;
    const Source& source_;
    const Admission& admission_;
    std::string text_;
    Outline outline_;
    Wishes wishes_;
};

Built build_admitted(Toolchain& toolchain, const Exercise& exercise, const Source& source,
                     const fs::path& scratch, const Admission& admission) {
    if (!admission.is_stated) {
        return build_skeleton(toolchain, exercise, {source.name, source.bytes}, scratch);
    }
    if (!exercise.takes_programs()) return build_skeleton(toolchain, exercise, source, scratch);
    return FormChoice(toolchain, exercise, source, admission).build_in(scratch);
}

}  // namespace

Built build_submission(Toolchain& toolchain, const Exercise& exercise, const Source& source,
                       const fs::path& scratch, const Admission& admission) {
    if (source.bytes.size() > Source::limit) {
        return CompileError{tr("the file is larger than the limit of 1 MiB")};
    }
    Built built = build_admitted(toolchain, exercise, source, scratch, admission);
    const auto* error = std::get_if<CompileError>(&built);
    const bool has_no_other_form = !exercise.takes_programs() && source.headers.empty();
    if (has_search(built) || admission == Admission() || has_no_other_form ||
        (error != nullptr && error->timed_out)) {
        return built;
    }
    const Built other =
        build_admitted(toolchain, exercise, source, new_folder(scratch / "other"), {});
    if (!has_search(other) || admission.admits(std::get<Module>(other).manner)) return built;
    FileAdvice& about = advice_on(built);
    about.not_admitted = std::get<Module>(other).manner;
    if (admission.is_stated) about.advice.clear();
    about.advice.insert(
        about.advice.begin(),
        {tr("Your file has {:s}.", manner_in_words(*about.not_admitted)), admission.in_words()});
    return built;
}

}  // namespace stringlab
