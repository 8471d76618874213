#include "base/toml_table.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "base/error.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace stringlab {

struct TomlTable::Node {
    std::shared_ptr<const toml::table> document;
    const toml::table* table;
    std::string file_name;
};

namespace {

template <class T>
std::optional<T> value_of(const TomlTable& owner, const toml::node* node, std::string_view key,
                          const char* kind) {
    if (node == nullptr) return std::nullopt;
    if (const auto* value = node->as<T>()) return value->get();
    owner.refuse(key, fmt::format("must be {}", kind));
}

template <class T>
std::vector<T> values_of(const TomlTable& owner, const toml::node* node, std::string_view key,
                         const char* kind) {
    std::vector<T> values;
    if (node == nullptr) return values;
    if (!node->is_array()) owner.refuse(key, fmt::format("must be {}", kind));
    for (const toml::node& element : *node->as_array()) {
        values.push_back(value_of<T>(owner, &element, key, kind).value_or(T{}));
    }
    return values;
}

}  // namespace

TomlTable::TomlTable(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}

TomlTable TomlTable::read(const fs::path& path) {
    return parse(without_wide_encoding(read_file(path, 16 * mebibyte)), path.string());
}

TomlTable TomlTable::parse(std::string_view text, const std::string& file_name) {
    if (!is_utf8(text)) throw UsageError(file_name + " is not UTF-8 text; save it as UTF-8");
    try {
        const auto document = std::make_shared<const toml::table>(toml::parse(text));
        return TomlTable({document, document.get(), file_name});
    } catch (const toml::parse_error& error) {
        throw UsageError(fmt::format("{}, line {}: {}", file_name, error.source().begin.line,
                                     error.description()));
    }
}

std::vector<std::string> TomlTable::keys() const {
    std::vector<std::string> names;
    for (const auto& entry : *node_->table) names.emplace_back(entry.first.str());
    std::ranges::stable_sort(names, {}, [this](const std::string& name) {
        const auto [line, column] = node_->table->get(name)->source().begin;
        return std::int64_t{line} << 32 | column;
    });
    return names;
}

bool TomlTable::has(std::string_view key) const {
    return node_->table->contains(key);
}

void TomlTable::allow_only(const std::vector<std::string>& allowed) const {
    for (const std::string& key : keys()) {
        if (is_among(key, allowed)) continue;
        const std::string suggestion = did_you_mean(key, allowed);
        refuse(key,
               "is not known here." +
                   (suggestion.empty() ? " Use " + in_words(allowed, "or") + '.' : suggestion));
    }
}

std::optional<std::string> TomlTable::string(std::string_view key) const {
    return value_of<std::string>(*this, node_->table->get(key), key, "a string in quotes");
}

std::optional<std::int64_t> TomlTable::integer(std::string_view key) const {
    return value_of<std::int64_t>(*this, node_->table->get(key), key, "a whole number");
}

std::optional<double> TomlTable::number(std::string_view key) const {
    const toml::node* node = node_->table->get(key);
    if (node != nullptr && node->is_integer()) {
        return static_cast<double>(node->as_integer()->get());
    }
    const auto value = value_of<double>(*this, node, key, "a number");
    if (value && !std::isfinite(*value)) refuse(key, "must be a finite number");
    return value;
}

std::optional<bool> TomlTable::boolean(std::string_view key) const {
    return value_of<bool>(*this, node_->table->get(key), key, "true or false");
}

std::string TomlTable::date_text(std::string_view key) const {
    const auto node = (*node_->table)[key];
    std::ostringstream text;
    if (node.is_string()) text << node.as_string()->get();
    if (node.is_date()) text << node.as_date()->get();
    if (node.is_date_time()) text << node.as_date_time()->get();
    return text.str();
}

std::vector<std::string> TomlTable::strings(std::string_view key) const {
    return values_of<std::string>(*this, node_->table->get(key), key, "a list of strings");
}

std::vector<std::int64_t> TomlTable::integers(std::string_view key) const {
    return values_of<std::int64_t>(*this, node_->table->get(key), key, "a list of whole numbers");
}

TomlTable TomlTable::table(std::string_view key) const {
    static const toml::table empty;
    const toml::node* node = node_->table->get(key);
    if (node != nullptr && !node->is_table()) refuse(key, "must be a table");
    return TomlTable(
        {node_->document, node != nullptr ? node->as_table() : &empty, node_->file_name});
}

std::vector<TomlTable> TomlTable::tables(std::string_view key) const {
    std::vector<TomlTable> found;
    const toml::node* node = node_->table->get(key);
    if (node == nullptr) return found;
    if (!node->is_array()) refuse(key, "must be a list of tables");
    for (const toml::node& element : *node->as_array()) {
        if (!element.is_table()) refuse(key, "must be a list of tables");
        found.push_back(TomlTable({node_->document, element.as_table(), node_->file_name}));
    }
    return found;
}

std::string TomlTable::required_string(std::string_view key) const {
    if (auto value = string(key)) return std::move(*value);
    refuse(key, "is missing");
}

void TomlTable::refuse(std::string_view key, const std::string& problem) const {
    const toml::node* node = node_->table->get(key);
    const auto line = (node != nullptr ? node : node_->table)->source().begin.line;
    throw UsageError(
        fmt::format("{}, line {}: '{}' {}", node_->file_name, std::max(line, 1U), key, problem));
}

std::string toml_string(std::string_view text) {
    return '"' + replace_all(replace_all(printable_line(text), "\\", "\\\\"), "\"", "\\\"") + '"';
}

std::string toml_list(std::vector<std::string> texts) {
    for (std::string& text : texts) text = toml_string(text);
    return '[' + join(texts, ", ") + ']';
}

}  // namespace stringlab
