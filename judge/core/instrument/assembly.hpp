// Just enough reading of the x86-64 assembly that g++ and clang++ write without optimisation.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "runtime/plain_characters/hook_call.hpp"

namespace stringlab {

struct Operand {
    std::string_view text{};
    /// A register, `memory`, or `nowhere` for a constant or a label.
    Place place = Place::nowhere;
    /// Of a register, in bytes.
    int width = 0;
    /// The parts of an address. The offset is missing if it is a symbol.
    Place base = Place::nowhere;
    Place index = Place::nowhere;
    std::optional<std::int64_t> offset{};

    bool is_register() const { return place < Place::memory; }
};

/// An instruction or a label.
struct Statement {
    /// The whole line, within the source.
    std::string_view line;
    /// The mnemonic, or the label.
    std::string_view name;
    bool is_label = false;
    int count = 0;
    /// The destination is the last.
    std::array<Operand, 3> operands{};

    const Operand& first() const { return operands[0]; }
    const Operand& last() const { return operands[count > 0 ? count - 1 : 0]; }
    /// What a call or a jump goes to, without "@PLT". Empty if that is not known beforehand.
    std::string_view target() const;
};

struct AssemblyFunction {
    std::string_view name;
    std::vector<Statement> body{};
    bool uses_vectors = false;
};

/// All views are into the source, which must outlive this. A source may hold anything.
struct Assembly {
    explicit Assembly(std::string_view text);

    std::string_view source;
    std::vector<AssemblyFunction> functions;
    /// Indices into `functions`, by name and by alias.
    std::unordered_map<std::string_view, std::size_t> by_name;
    /// The symbols whose addresses are taken, by code or by a table.
    std::set<std::string_view> addressed;
    /// The directives that let the linker choose another object's copy of a function.
    std::vector<std::string_view> sharing;
};

}  // namespace stringlab
