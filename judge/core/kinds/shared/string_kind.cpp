#include "core/kinds/shared/string_kind.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/notation.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace stringlab {
namespace {

/// A leading dash would be taken for an option.
std::string as_argument(const std::string& bytes) {
    return bytes.starts_with('-') ? "\\x2D" + to_notation(bytes.substr(1)) : to_notation(bytes);
}

KindTraits with_plain_texts(KindTraits traits) {
    traits.has_text = true;
    traits.takes_plain_code = true;
    traits.has_growing_texts = true;
    traits.last_stage_takes_all = true;
    traits.pictures_are_rows = true;
    return traits;
}

}  // namespace

bool StringKind::admits(const Batch& batch, const Input& input) const {
    const auto m = std::ssize(input.pattern);
    if (m == 0 && traits.has_pattern) return false;
    return m >= batch.min_pattern && m <= batch.max_pattern &&
           std::ssize(input.text) <= batch.max_text;
}

Edges StringKind::edges(const Batch& batch, const Input& input) const {
    const auto has_letter = [&input](auto fits) {
        return std::ranges::any_of(input.pattern, fits) || std::ranges::any_of(input.text, fits);
    };
    Edges found;
    if (traits.has_text && input.text.empty()) found.insert(Edge::empty_text);
    if (traits.has_text && input.pattern.size() > input.text.size()) {
        found.insert(Edge::pattern_longer_than_text);
    }
    if (has_letter([](char letter) { return letter == '\0'; })) found.insert(Edge::nul_byte);
    if (has_letter([](unsigned char byte) { return byte >= 127; })) found.insert(Edge::high_byte);
    // In a stage for long patterns, they are what is ordinary.
    if (std::ssize(input.pattern) > longest_ordinary_pattern &&
        batch.min_pattern <= longest_ordinary_pattern) {
        found.insert(Edge::long_pattern);
    }
    if (std::ssize(input.text) > longest_ordinary_text) found.insert(Edge::long_text);
    return found;
}

Input StringKind::read_toml(const Exercise& /*exercise*/, const TomlTable& table) const {
    return {from_notation(table.string("pattern").value_or("")),
            from_notation(table.string("text").value_or(""))};
}

std::vector<std::string> StringKind::fields(const Exercise& exercise) const {
    const auto has_pattern = [](const Stage& stage) {
        return stage.batch.kind->traits.has_pattern;
    };
    if (std::ranges::any_of(exercise.stages, has_pattern)) return {"pattern", "text"};
    return {"text"};
}

Input StringKind::read_typed(const Exercise& exercise, const TypedInput& typed) const {
    if (!typed.has(needed_field())) {
        throw UsageError(tr("give a pattern and a text, as in `{} trace {} -p aba -t ababa`",
                            program_name(), exercise.id));
    }
    Input input{typed.bytes("pattern"), typed.bytes("text")};
    if (typed.has("pattern") && input.pattern.empty()) {
        throw UsageError(tr("the pattern is empty; it needs a character at least"));
    }
    return input;
}

std::string StringKind::describe(const Batch& /*batch*/, const Input& input) const {
    if (!traits.has_text) return tr("pattern {:s}", in_quotes(input.pattern));
    if (!traits.has_pattern) return tr("text {:s}", in_quotes(input.text));
    return tr("pattern {:s}, text {:s}", in_quotes(input.pattern), in_quotes(input.text));
}

std::string StringKind::arguments(const Input& input) const {
    const std::string pattern = as_argument(input.pattern);
    const std::string text = as_argument(input.text);
    Lines options;
    if (traits.has_pattern) options.push_back("-p " + shell_word(pattern));
    if (traits.has_text) options.push_back("-t " + shell_word(text));
    if (pattern != input.pattern || text != input.text) options.emplace_back("--escapes");
    return join(options, " ");
}

std::string StringKind::in_quotes(const std::string& bytes) {
    constexpr std::size_t longest = 72;
    const std::string notation = to_notation(bytes);
    const std::string shown = clipped(notation, longest);
    const bool countable = bytes.size() <= 16 || (notation == bytes && bytes.size() <= 32);
    if (countable) return '"' + shown + '"';
    return trn("\"{1}\" ({0} character)", "\"{1}\" ({0} characters)", bytes.size(), shown);
}

PlainKind::PlainKind(KindTraits given) : StringKind(with_plain_texts(std::move(given))) {}

bool PlainKind::admits(const Batch& batch, const Input& input) const {
    return !input.text.empty() && StringKind::admits(batch, input);
}

Input PlainKind::read_typed(const Exercise& exercise, const TypedInput& typed) const {
    if (typed.text("text").empty()) {
        throw UsageError(
            tr("give a text, as in `{} trace {} -t banana`", program_name(), exercise.id));
    }
    return StringKind::read_typed(exercise, typed);
}

}  // namespace stringlab
