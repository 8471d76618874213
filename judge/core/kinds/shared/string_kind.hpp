// What the kinds share whose input is a pattern, a text or both.
#pragma once

#include "core/kinds/kind.hpp"

namespace stringlab {

class StringKind : public InputKind {
public:
    using InputKind::InputKind;

    bool admits(const Batch& batch, const Input& input) const override;
    Edges edges(const Batch& batch, const Input& input) const override;
    Input read_toml(const Exercise& exercise, const TomlTable& table) const override;
    std::vector<std::string> fields(const Exercise& exercise) const override;
    Input read_typed(const Exercise& exercise, const TypedInput& typed) const override;
    std::string describe(const Batch& batch, const Input& input) const override;
    std::string arguments(const Input& input) const override;

protected:
    /// The field that a trace cannot do without.
    virtual std::string needed_field() const { return "text"; }
    /// In notation, and clipped if it is long.
    static std::string in_quotes(const std::string& bytes);
};

/// Its texts are over the letters a to z, and none is empty. Its functions take plain types.
class PlainKind : public StringKind {
public:
    explicit PlainKind(KindTraits given);

    bool admits(const Batch& batch, const Input& input) const override;
    Input read_typed(const Exercise& exercise, const TypedInput& typed) const override;
};

}  // namespace stringlab
