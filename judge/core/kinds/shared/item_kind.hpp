// What the kinds share whose input is a size, a list of items, and perhaps operations after it.
#pragma once

#include "core/kinds/kind.hpp"

namespace stringlab {

/// Its items are keys, unless a kind says otherwise. The first of its toml_keys names them.
class ItemKind : public InputKind {
public:
    using InputKind::InputKind;

    bool admits(const Batch& batch, const Input& input) const override;
    Edges edges(const Batch& batch, const Input& input) const override;
    std::vector<Input> plainer(const Batch& batch, const Input& input) const override;
    Input read_toml(const Exercise& exercise, const TomlTable& table) const override;
    std::vector<std::string> fields(const Exercise& exercise) const override;
    Input read_typed(const Exercise& exercise, const TypedInput& typed) const override;
    std::string describe(const Batch& batch, const Input& input) const override;
    std::string arguments(const Input& input) const override;

protected:
    struct Wording {
        std::string items;
        std::string example;
        /// The refusal of no items, and of more than most_items().
        std::string wrong_count;
    };

    virtual Wording wording(const Exercise& exercise) const;
    virtual std::size_t most_items() const { return 10'000; }
    virtual std::vector<std::string> items_in(const TomlTable& table) const;
    /// Throws UsageError unless it is one.
    virtual Operation read_item(const std::string& item) const;
    /// "insert 1, 4; find 2".
    virtual std::string items_in_words(const Input& input) const;
    virtual void add_plainer_items(std::vector<Input>& candidates, const Input& input) const;

private:
    const std::string& items_name() const { return traits.toml_keys.front(); }
    Operation read_step(const Exercise& exercise, std::string_view step) const;
    /// The items, and then the `script`: "find 5, erase 7".
    Input read(const Exercise& exercise, std::optional<std::int64_t> size,
               const std::vector<std::string>& items, const std::string& script) const;
};

/// Commas or spaces part the items.
std::vector<std::string> listed_items(const std::string& list);
/// Throws UsageError, which names the `noun`, unless it is a number in the range.
int read_number(const std::string& item, const std::string& noun, int least, int most);
/// Throws UsageError unless it has only the letters a to z.
std::string read_word(const std::string& item);

}  // namespace stringlab
