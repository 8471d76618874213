#include "core/forms/own_build.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/unicode.hpp"
#include "core/compile/amendments.hpp"
#include "core/compile/confined.hpp"
#include "core/compile/diagnostics.hpp"
#include "core/compile/symbols.hpp"
#include "core/forms/dialect.hpp"
#include "core/instrument/instrument.hpp"

namespace stringlab {
namespace {

/// Under the name that the judge gives it, main would no longer return by itself.
std::string with_returning_main(std::string text) {
    const Outline outline(text);
    const Outline::Function* main = outline.definition_of("main");
    if (main != nullptr && !contains(main->result, "void")) text.insert(main->end, "return 0;");
    return text;
}

/// The file of the first error.
std::string first_faulty_file(const std::string& output) {
    for (const std::string& line : split(output, '\n')) {
        if (contains(line, "error: ")) return line.substr(0, line.find(':'));
    }
    return "";
}

std::string symbol_of(const Symbols& symbols, const std::string& name) {
    for (const std::string& symbol : symbols.defined) {
        if (function_name(symbol) == name) return symbol;
    }
    throw JudgeFault("the skeleton has no function " + name);
}

}  // namespace

OwnBuild::OwnBuild(Toolchain& toolchain, const Exercise& exercise, const Source& source,
                   const fs::path& scratch, const Admission& admission,
                   const std::optional<std::string>& search)
    : toolchain_(toolchain),
      exercise_(exercise),
      source_(source),
      scratch_(scratch),
      dialects_(dialects_for(source.name, source.text())) {
    std::erase_if(dialects_, [&](const Dialect& each) {
        return !is_among(each.language, admission.languages);
    });
    if (dialects_.empty()) return;
    std::string whole;
    for (const Source& header : own_headers_of(source, toolchain.kit())) {
        whole += header.text() + '\n';
    }
    const Outline outline(whole + with_typed_main(source.text()));
    for (const OwnForm& form : own_forms()) {
        if (!is_among(form.name, admission.forms)) continue;
        for (OwnEntry& entry : form.entries(outline, exercise, admission)) {
            if (search.value_or(entry.name) != entry.name) continue;
            candidates_.push_back(
                {&form, std::move(entry), fmt::format("stringlab_entry_{}", candidates_.size())});
        }
    }
}

Ending OwnBuild::compile_in(const Dialect& dialect) {
    std::string text = with_returning_main(as_compiled(source_, toolchain_.kit(), scratch_));
    if (dialect.prelude == Prelude::common) text = with_common_headers(std::move(text));
    std::optional<fs::path> precompiled;
    if (dialect.prelude) precompiled = toolchain_.precompiled(*dialect.prelude);
    const Compiler& compiler = toolchain_.compiler();
    while (true) {
        std::string calls = "\n";
        for (const Candidate& each : candidates_) {
            calls += fmt::format("\n#line 1 \"{0}\"\nLAB_LINKAGE void {0}(void) {{ {1} }}",
                                 each.symbol, each.entry.code);
        }
        write_scratch(scratch_ / submission_file, text + calls + '\n');
        Ending ending = compile_object(toolchain_.workshop(), exercise_,
                                       compiler.checking_flags() + compiler.error_flags(),
                                       {scratch_ / submission_file, true, &dialect}, precompiled);
        // The outline may have seen a function that is private, or that #if leaves out.
        const auto faulty =
            std::ranges::find(candidates_, first_faulty_file(ending.output), &Candidate::symbol);
        if (ending.succeeded() || faulty == candidates_.end()) return ending;
        candidates_.erase(faulty);
    }
}

std::optional<CompileError> OwnBuild::compile() {
    if (!can_instrument) {
        throw JudgeFault(
            tr("on this processor the judge can follow only the functions of the skeleton. "
               "Check the file on an x86-64 machine."));
    }
    // What the student is shown is the last try in the language that the file seems to be in.
    Ending shown;
    for (const Dialect& dialect : dialects_) {
        const auto has_failed_with = [&shown](const std::string& words) {
            return contains(shown.output, words);
        };
        const bool is_first_language = dialect.language == dialects_.front().language;
        if (is_first_language && !dialect.mends.empty() &&
            std::ranges::none_of(dialect.mends, has_failed_with)) {
            continue;
        }
        Ending ending = compile_in(dialect);
        if (ending.succeeded()) {
            dialect_ = dialect;
            return std::nullopt;
        }
        const bool is_refused = ending.cause == Ending::Cause::exited;
        if (is_first_language && (dialect.mends.empty() || !is_refused)) shown = std::move(ending);
        if (!is_refused) break;
    }
    return explain_build_failure(shown, exercise_, source_, scratch_);
}

Built OwnBuild::link(const Candidate& candidate) const {
    const fs::path library = toolchain_.own_code_library();
    Module module{scratch_ / (candidate.symbol + ".so"), {library}, printable_line(source_.name)};
    for (const fs::path& given : toolchain_.given_libraries(exercise_.given)) {
        module.needs.push_back(given);
    }
    module.is_watched = true;
    module.dialect = dialect_;
    module.manner = {candidate.form->name, dialect_.language, Reports::positions,
                     !own_headers_of(source_, toolchain_.kit()).empty()};

    const Stage* table = candidate.entry.table;
    const Symbols skeleton = Symbols::of(read_file(toolchain_.skeleton(exercise_)));
    module.link_flags = {
        "-z", "muldefs", "--defsym=lab_enter=" + candidate.symbol,
        fmt::format("--defsym={}={}",
                    symbol_of(skeleton, table != nullptr ? table->program : "find_all"),
                    table != nullptr ? "lab_own_table" : "lab_own_search")};
    constexpr std::string_view wrapper = "__wrap_";
    for (const std::string& symbol : Symbols::of(read_file(toolchain_.own_code_object())).defined) {
        if (symbol.starts_with(wrapper)) {
            module.link_flags.push_back("--wrap=" + symbol.substr(wrapper.size()));
        }
    }
    const Ending ending = link_submission(toolchain_, exercise_, module);
    if (ending.succeeded()) return module;
    return explain_build_failure(ending, exercise_, source_, scratch_);
}

}  // namespace stringlab
