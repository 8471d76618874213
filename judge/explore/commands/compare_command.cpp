
#include <memory>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/notation.hpp"
#include "core/views/report_file.hpp"
#include "explore/commands/commands.hpp"
#include "explore/commands/input_options.hpp"
#include "explore/compare/comparison.hpp"
#include "explore/compare/comparison_data.hpp"
#include "explore/compare/comparison_text.hpp"
#include "workspace/folder/workspace.hpp"

namespace stringlab {
namespace {

struct CompareOptions {
    std::vector<std::string> names;
    bool mine = false;
    std::optional<std::string> pattern;
    std::optional<std::string> text;
    std::optional<std::string> text_file;
    std::string reading = name_of(Reading::automatic);
    std::optional<std::uint64_t> random;
    std::optional<std::string> alphabet;
    std::optional<std::uint64_t> seed;
    bool escapes = false;

    bool sweep = false;
    std::optional<std::string> lengths;
    std::optional<std::string> alphabet_sizes;
    std::optional<std::uint64_t> patterns;

    bool no_time = false;
    std::string sort = name_of(Rank::cost);
    bool json = false;
    std::optional<std::string> csv;
    std::optional<std::string> html;
};

template <class Enum>
Enum one_of(const std::string& option, const std::string& name) {
    if (const auto value = from_name<Enum>(name)) return *value;
    throw UsageError(tr("{} takes {}, not '{}'", option, in_words(all_names<Enum>(), "or"), name));
}

/// Ascending, and each once.
std::vector<std::size_t> number_list(const std::string& option, const std::string& list) {
    std::vector<std::size_t> numbers;
    for (const std::string& part : split(list, ',')) {
        const auto number = parse_number<std::size_t>(trim(part));
        if (!number) {
            throw UsageError(tr("{} takes numbers such as 2,4,8, not '{}'", option, list));
        }
        numbers.push_back(*number);
    }
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    return numbers;
}

void refuse_if(bool wrong, std::string_view sentence) {
    if (wrong) {
        throw UsageError(tr("{}. See `{} compare --help`.", sentence, program_name()));
    }
}

void check_combination(const CompareOptions& options) {
    const bool given = options.text || options.text_file;
    refuse_if(
        (options.text && options.text_file) || (given && (options.random || options.alphabet)),
        tr("give one text: -t, --text-file, or --random with --alphabet"));
    if (options.sweep) {
        refuse_if(options.pattern.has_value(),
                  tr("a sweep cuts its patterns from the text, so leave out -p"));
        refuse_if(options.alphabet_sizes && (given || options.alphabet),
                  tr("--alphabet-sizes makes texts of its own, so give no text and no --alphabet"));
        return;
    }
    refuse_if(options.lengths || options.alphabet_sizes || options.patterns,
              tr("--lengths, --alphabet-sizes and --patterns need --sweep"));
    refuse_if(!options.pattern, tr("compare needs a pattern, -p PATTERN, or else --sweep"));
    refuse_if(
        !given && !options.random,
        tr("compare needs a text: -t TEXT, --text-file FILE, or --random N --alphabet LETTERS"));
    refuse_if(options.random && !options.alphabet, tr("--random needs --alphabet, such as abcdef"));
}

/// The student's own version of each reference that takes part.
void add_edited_files(const Workspace& workspace, std::vector<Contender>& contenders) {
    for (const Contender& chosen : std::vector(contenders)) {
        const Exercise& exercise = *chosen.exercise;
        if (workspace.standing(exercise).state == Standing::State::not_started) continue;
        Contender own = Contender::file(exercise, workspace.source(exercise));
        if (std::ranges::count(contenders, own.id, &Contender::id) == 0) {
            contenders.push_back(std::move(own));
        }
    }
    refuse_if(std::ranges::count(contenders, Contender::Kind::file, &Contender::kind) == 0,
              tr("--mine finds nothing to add: you have edited none of these matchers yet"));
}

void check_outputs(const CompareOptions& options, const std::vector<Contender>& contenders) {
    std::vector<fs::path> inputs{options.text_file.value_or("")};
    for (const Contender& contender : contenders) {
        if (contender.source) inputs.emplace_back(contender.source->name);
    }
    refuse_if(options.csv && options.csv == options.html,
              tr("--csv and --html name the same file"));
    for (const auto& output : {options.csv, options.html}) {
        if (output) require_fit_for_report(*output, inputs);
    }
}

constexpr std::uint64_t usual_sweep_text = 100'000;

Corpus chosen_text(const CompareOptions& options) {
    if (options.text) return {tr("as given"), *options.text};
    if (options.text_file) {
        return read_corpus(*options.text_file, one_of<Reading>("--read-as", options.reading),
                           options.pattern.value_or(""));
    }
    return random_corpus(options.random.value_or(usual_sweep_text), *options.alphabet,
                         options.seed.value_or(1));
}

Comparison run_comparison(const CompareOptions& options, Toolchain& toolchain,
                          std::vector<Contender> contenders) {
    const Timed timed = options.no_time ? Timed::no : Timed::yes;
    ProgressBar progress;
    progress.begin("reading");
    if (!options.sweep) {
        return compare(toolchain, std::move(contenders), *options.pattern, chosen_text(options),
                       timed, progress);
    }
    SweepPlan plan;
    if (options.lengths) plan.lengths = number_list("--lengths", *options.lengths);
    plan.patterns = options.patterns.value_or(plan.patterns);
    plan.seed = options.seed.value_or(plan.seed);
    std::vector<Corpus> texts;
    if (options.text || options.text_file || options.alphabet) {
        texts.push_back(chosen_text(options));
    } else {
        const std::string sizes = options.alphabet_sizes.value_or("2,4,26,256");
        texts = random_corpora(options.random.value_or(usual_sweep_text),
                               number_list("--alphabet-sizes", sizes), plan.seed);
    }
    return sweep(toolchain, std::move(contenders), std::move(texts), plan, timed, progress);
}

/// A reference may meet a limit on its worst case, and that is a result like any other.
Exit exit_for(const Comparison& comparison) {
    Exit exit = Exit::done;
    for (const Performance& performance : comparison.performances) {
        if (!performance.problem) continue;
        const Verdict verdict = performance.problem->verdict;
        if (performance.contender.kind == Contender::Kind::file) {
            exit = Exit::not_accepted;
        } else if (verdict != Verdict::time_limit && verdict != Verdict::memory_limit) {
            return Exit::judge_fault;
        }
    }
    return exit;
}

Exit run_compare(CompareOptions options) {
    check_combination(options);
    for (auto* given : {&options.pattern, &options.text, &options.alphabet}) {
        if (options.escapes && *given) *given = from_notation(**given);
    }
    const auto rank = one_of<Rank>("--sort", options.sort);
    refuse_if(rank == Rank::time && options.no_time, tr("--sort time does not go with --no-time"));
    const Kit kit(Kit::locate());
    std::vector<Contender> contenders = choose_contenders(kit, options.names);
    if (options.mine) add_edited_files(Workspace::required(kit), contenders);
    check_outputs(options, contenders);

    Toolchain toolchain(kit);
    const Comparison comparison = run_comparison(options, toolchain, std::move(contenders));
    print(options.json ? comparison_json(comparison)
                       : comparison_text(comparison, rank, Style::of(stdout)));
    if (options.csv) write_file(*options.csv, comparison_csv(comparison));
    if (options.html) write_file(*options.html, comparison_page(kit, comparison, rank));
    return exit_for(comparison);
}

}  // namespace

Command compare_command() {
    const auto options = std::make_shared<CompareOptions>();
    return {
        "compare",
        "Compare matchers on a text: matches, comparisons, reads and time",
        {parameter(
             "ID",
             tr("Matchers, families or your own .cpp or .c files; all matchers if none is named"),
             options->names),
         flag("--mine", tr("Add your workspace's version of each, if you have edited it"),
              options->mine),
         parameter("-p,--pattern PATTERN",
                   tr("What to find, up to {} bytes", with_commas(pattern_limit)),
                   options->pattern),
         parameter("-t,--text TEXT", tr("The text itself"), options->text),
         parameter("--text-file FILE",
                   tr("Plain, UTF-16, gzip or FASTA, up to {} MiB; - is standard input",
                      text_limit / mebibyte),
                   options->text_file),
         parameter("--read-as FORM", tr("How to read that file: auto, text, fasta or bytes"),
                   options->reading),
         parameter("--random N", tr("A random text of N letters"), options->random),
         parameter("--alphabet LETTERS", tr("The letters of the random text"), options->alphabet),
         parameter("--seed N", tr("Another random text, and other patterns in a sweep"),
                   options->seed),
         flag("--escapes", escapes_help(), options->escapes),
         flag("--sweep", tr("Show which matcher wins at each pattern length and alphabet size"),
              options->sweep),
         parameter("--lengths LIST", tr("The sweep's pattern lengths (2,4,8,16,32,64,128,256)"),
                   options->lengths),
         parameter("--alphabet-sizes LIST", tr("The sweep's alphabet sizes (2,4,26,256)"),
                   options->alphabet_sizes),
         parameter("--patterns N", tr("How many patterns of each length the sweep tries (3)"),
                   options->patterns),
         flag("--no-time", tr("Only count; the output is then the same on every run"),
              options->no_time),
         parameter("--sort KEY", tr("Order and draw bars by cost, time or name"), options->sort),
         flag("--json", tr("Print JSON"), options->json),
         parameter("--csv FILE", tr("Also write a table for a spreadsheet"), options->csv),
         parameter("--html FILE", tr("Also write a page with plots"), options->html)},
        {"compare --random 2000 --alphabet abcdef -p aadbfb",
         "compare mine.cpp quick-search --text-file genome.fa.gz -p GATTACA --sort time",
         "compare --sweep --html sweep.html"},
        [options] { return run_compare(*options); }};
}

}  // namespace stringlab
