// A submission may write the exercise's functions with plain types: std::string, char* and so on.
//
// The header's declaration of such a function is put out of the way, under another name. An
// adapter with the header's signature follows the submission, and the linker sends the driver's
// call there. The compiler's own overload resolution then finds the types.
#pragma once

#include <set>
#include <string>

#include "core/catalog/exercise.hpp"
#include "core/compile/compiler.hpp"
#include "core/compile/symbols.hpp"
#include "core/source/outline.hpp"

namespace stringlab {

class Signatures {
public:
    /// `skeleton` has the symbols of the functions that the exercise asks for.
    Signatures(const Exercise& exercise, const Symbols& skeleton, const std::string& text);

    const Outline& outline() const { return submission_; }

    bool adapts(const std::string& name) const { return adapted_.contains(name); }
    bool adapts_any() const { return !adapted_.empty(); }
    /// For one whose types the text did not show. False if it cannot be adapted, or already is.
    bool adapt(const std::string& name);
    void adapt_none();

    /// What goes before the submission, what goes after it, and what the linker needs to know.
    std::string declarations() const;
    std::string adapters() const;
    Arguments link_flags() const;

private:
    const Outline::Function* declaration_of(const std::string& name) const;
    bool is_as_declared(const Outline::Function& declared) const;
    std::string with_hidden_structs(std::string type) const;
    std::string adapter(const std::string& symbol) const;

    const Exercise& exercise_;
    Outline header_;
    Outline submission_;
    std::set<std::string> symbols_;
    std::set<std::string> adapted_;
    /// Those of the header that the submission defines for itself.
    std::vector<Outline::Struct> own_structs_;
};

}  // namespace stringlab
