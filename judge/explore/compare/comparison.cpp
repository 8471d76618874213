#include "explore/compare/comparison.hpp"

#include <algorithm>
#include <limits>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/random.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

constexpr double unranked = std::numeric_limits<double>::infinity();

double figure_of(const Performance& performance, std::size_t cell, Rank rank) {
    if (performance.problem || performance.scores.empty()) return unranked;
    const Score& score = performance.scores[cell];
    if (score.is_partial) return unranked;
    if (rank == Rank::time) return score.nanoseconds.value_or(unranked);
    return score.counts ? static_cast<double>(cost_of(*score.counts)) : unranked;
}

void require_pattern_length(std::size_t length) {
    if (length == 0) throw UsageError(tr("a pattern needs at least one character"));
    if (length <= pattern_limit) return;
    throw UsageError(tr("a pattern of {} is over the limit of {}",
                        trn("{} byte", "{} bytes", length), with_commas(pattern_limit)));
}

std::string described(const Corpus& corpus) {
    return corpus.steps.empty() ? corpus.name : corpus.name + " (" + join(corpus.steps, "; ") + ')';
}

Place place_of(std::size_t position, const std::vector<FastaRecord>& records) {
    if (records.empty()) return {position};
    const auto& record = *--std::ranges::upper_bound(records, position, {}, &FastaRecord::start);
    return {position - record.start, printable_line(record.name)};
}

Matches matches_in(const Input& input, const std::vector<FastaRecord>& records) {
    Matches matches{input.pattern};
    for_each_match(input, [&](std::size_t position) {
        if (++matches.count <= Matches::most_kept) {
            matches.first.push_back(place_of(position, records));
        }
    });
    return matches;
}

void fill_in(Comparison& comparison, Toolchain& toolchain, std::vector<Contender> contenders,
             const std::vector<Job>& jobs, Timed timed, ProgressBar& progress) {
    if (timed == Timed::yes) {
        std::ranges::move(library_contenders(), std::back_inserter(contenders));
        comparison.timed_with = printable_line(toolchain.compiler().version());
    }
    for (const Job& job : jobs) comparison.cells.push_back(Cell::of(job));
    comparison.performances = measure(toolchain, contenders, jobs, timed, progress);
}

void require_room(const std::vector<Corpus>& texts, const SweepPlan& plan) {
    constexpr std::size_t most_searches = 10'000;
    const std::size_t cells = texts.size() * plan.lengths.size();
    if (cells == 0 || plan.patterns == 0) {
        throw UsageError(tr("the sweep has nothing to search for"));
    }
    const std::size_t n = std::max<std::size_t>(texts.front().bytes.size(), 1);
    if (plan.patterns <= std::min(most_searches, text_limit / n) / cells) return;
    throw UsageError(
        tr("the sweep is over its limit of {} searches and {} MiB of text in all; ask for fewer "
           "lengths, sizes or patterns",
           with_commas(most_searches), text_limit / mebibyte));
}

}  // namespace

Cell Cell::of(const Job& job) {
    std::array<bool, 256> seen{};
    for (const unsigned char letter : job.front().text) seen[letter] = true;
    return {static_cast<std::size_t>(std::ranges::count(seen, true)), job.front().pattern.size(),
            job.size() * job.front().text.size()};
}

std::optional<double> Cell::cost(const Score& score) const {
    if (!score.counts || score.is_partial || characters == 0) return std::nullopt;
    return static_cast<double>(cost_of(*score.counts)) / static_cast<double>(characters);
}

std::optional<double> Cell::time(const Score& score) const {
    if (!score.nanoseconds || characters == 0) return std::nullopt;
    return *score.nanoseconds / static_cast<double>(characters);
}

std::vector<const Performance*> Comparison::ranking(std::size_t cell, Rank rank) const {
    std::vector<const Performance*> ranked;
    for (const Performance& performance : performances) {
        if (performance.contender.kind != Contender::Kind::library) ranked.push_back(&performance);
    }
    std::ranges::stable_sort(
        ranked, [cell, rank](const Performance* left, const Performance* right) {
            if (rank == Rank::name) return left->contender.id < right->contender.id;
            return figure_of(*left, cell, rank) < figure_of(*right, cell, rank);
        });
    return ranked;
}

std::vector<const Performance*> Comparison::winners(std::size_t cell, Rank rank) const {
    std::vector<const Performance*> ranked = ranking(cell, rank);
    const double best = ranked.empty() ? unranked : figure_of(*ranked.front(), cell, rank);
    std::erase_if(ranked, [&](const Performance* performance) {
        return best == unranked || figure_of(*performance, cell, rank) > best;
    });
    return ranked;
}

std::vector<const Performance*> Comparison::libraries() const {
    std::vector<const Performance*> found;
    for (const Performance& performance : performances) {
        if (performance.contender.kind == Contender::Kind::library) found.push_back(&performance);
    }
    return found;
}

Comparison compare(Toolchain& toolchain, std::vector<Contender> contenders, std::string pattern,
                   Corpus corpus, Timed timed, ProgressBar& progress) {
    require_pattern_length(pattern.size());
    Comparison comparison{described(corpus), corpus.bytes.size()};
    std::vector<Job> jobs(1);
    const Input& input = jobs[0].emplace_back(Input{std::move(pattern), std::move(corpus.bytes)});
    comparison.matches = matches_in(input, corpus.records);
    comparison.notes = comparison.matches->count == 0
                           ? reasons_for_no_match(input.text, input.pattern)
                           : notes_on_accents(input.text, input.pattern);
    fill_in(comparison, toolchain, std::move(contenders), jobs, timed, progress);
    return comparison;
}

std::vector<Corpus> random_corpora(std::uint64_t length, const std::vector<std::size_t>& sizes,
                                   std::uint64_t seed) {
    if (length > SweepPlan::longest_text) {
        throw UsageError(
            tr("a sweep takes texts of up to {} letters", with_commas(SweepPlan::longest_text)));
    }
    std::vector<Corpus> texts;
    for (const std::size_t size : sizes) {
        if (size < 1 || size > 256) {
            throw UsageError(tr("an alphabet has 1 to 256 letters, not {}", size));
        }
        Corpus& text = texts.emplace_back(Corpus{tr("random, seed {}", seed), {}});
        Random random(seed);
        while (text.bytes.size() < length) {
            text.bytes += static_cast<char>('a' + random.below(size));
        }
    }
    return texts;
}

Job sweep_job(const Corpus& corpus, std::size_t length, const SweepPlan& plan) {
    require_pattern_length(length);
    const std::string& text = corpus.bytes;
    Random random(plan.seed + length);
    Job job;
    for (std::size_t draws = 0; job.size() < plan.patterns; ++draws) {
        if (length > text.size() || draws == 1000 * plan.patterns) {
            throw UsageError(tr("{} is too short to cut patterns of {} from; see --lengths",
                                corpus.records.empty() ? tr("the text") : tr("each record"),
                                trn("{} byte", "{} bytes", length)));
        }
        std::string pattern = text.substr(random.below(text.size() - length + 1), length);
        if (!corpus.records.empty() && pattern.find(record_separator) != std::string::npos) {
            continue;
        }
        job.push_back({std::move(pattern), text});
    }
    return job;
}

Comparison sweep(Toolchain& toolchain, std::vector<Contender> contenders, std::vector<Corpus> texts,
                 const SweepPlan& plan, Timed timed, ProgressBar& progress) {
    for (Corpus& text : texts) {
        if (text.bytes.size() <= SweepPlan::longest_text) continue;
        text.bytes = text.bytes.substr(0, SweepPlan::longest_text);
        text.steps.emplace_back(tr("its start alone"));
    }
    require_room(texts, plan);
    std::vector<Job> jobs;
    for (const Corpus& text : texts) {
        for (const std::size_t length : plan.lengths) jobs.push_back(sweep_job(text, length, plan));
    }
    Comparison comparison{described(texts.front()), texts.front().bytes.size()};
    comparison.patterns_in_a_cell = plan.patterns;
    fill_in(comparison, toolchain, std::move(contenders), jobs, timed, progress);
    return comparison;
}

}  // namespace stringlab
