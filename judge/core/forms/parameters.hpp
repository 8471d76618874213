// What a parameter or a result of a student's function is for, as far as its text shows that.
#pragma once

#include <optional>
#include <string>

#include "core/source/outline.hpp"
#include "runtime/protocol/feed.hpp"

namespace stringlab {

struct OwnParameter {
    /// A `reference` is one to a number, and a `list` holds numbers. A `table` is any other
    /// container.
    enum class Kind { c_string, string, number, reference, array, list, table, other };

    Kind kind = Kind::other;
    std::string name{};
    /// Without const, &, * and []. It is the type of an entry, for an array or a C string.
    std::string type{};

    bool is_string() const { return kind == Kind::c_string || kind == Kind::string; }
    /// What its name suggests, as textbooks and learners name things.
    std::optional<Feed::Item> likely_item() const;
};

/// Up to the first that has a default value.
std::vector<OwnParameter> parameters_of(const Outline::Function& function, const Outline& outline);
OwnParameter result_of(const Outline::Function& function, const Outline& outline);

}  // namespace stringlab
