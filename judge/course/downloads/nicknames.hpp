// What students call an algorithm: "KMP", "rabinKarp", "z". The spellings come from the ids alone.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "base/text.hpp"

namespace stringlab {

class Nicknames {
public:
    using Ids = std::set<std::string>;

    explicit Nicknames(const Lines& ids);

    /// The exercises that the words of a file's name may stand for.
    Ids in_name(std::string_view name) const { return spelt_in(name, of_names_); }
    /// The same for comments and identifiers, where a word such as "last" or "bm" says nothing.
    Ids in_code(std::string_view code) const { return spelt_in(code, of_code_); }

private:
    using Spellings = std::map<std::string, Ids>;

    static Ids spelt_in(std::string_view text, const Spellings& spellings);

    Spellings of_names_;
    Spellings of_code_;
};

}  // namespace stringlab
