#include "course/roster/list_index.hpp"

#include <algorithm>

#include "base/lists.hpp"
#include "course/downloads/note.hpp"
#include "course/roster/ids.hpp"
#include "course/roster/person_names.hpp"

namespace stringlab {
namespace {

Rows rows_under(const std::map<std::string, Rows>& table, const std::string& key) {
    const auto found = table.find(key);
    return found == table.end() ? Rows{} : found->second;
}

}  // namespace

ListIndex::ListIndex(const ClassList& list) : list_(list) {
    for (std::size_t row = 0; row < list.members.size(); ++row) {
        const ClassMember& member = list.members[row];
        const auto add = [row](Table& table, const std::string& key) {
            if (!key.empty() && (table[key].empty() || table[key].back() != row)) {
                table[key].push_back(row);
            }
        };
        add(site_ids_, id_key(member.site_id));
        for (const std::string& alias : member.aliases) {
            const std::string key = id_key(alias.substr(0, alias.find('@')));
            add(ids_, id_key(alias));
            add(ids_, key);
            if (is_student_number(key)) number_lengths_.insert(key.size());
        }
        for (const std::string& spelling : member.spellings) {
            add(exact_names_, exact_name_key(spelling));
            add(loose_names_, loose_name_key(spelling));
        }
        for (const std::string& word : loose_words(member.name)) name_words_.insert(word);
        if (member.group.empty()) continue;
        add(groups_, exact_name_key(member.group));
        add(groups_and_names_, exact_name_key(member.group + ' ' + member.name));
    }
}

Rows ListIndex::with_site_id(const std::string& id) const {
    return rows_under(site_ids_, id_key(id));
}

Rows ListIndex::with_id(const std::string& id, bool or_site_id) const {
    Rows rows = rows_under(ids_, id_key(id));
    Rows same = rows;
    std::erase_if(same, [&](std::size_t row) { return !is_among(id, (*this)[row].aliases); });
    return united(same.empty() ? rows : same, or_site_id ? with_site_id(id) : Rows{});
}

Lines ListIndex::ids_in(const std::string& name, bool or_site_id) const {
    Lines found;
    for (const std::string& key : possible_ids_in(name)) {
        if (!is_among(key, found) && !with_id(key, or_site_id).empty()) found.push_back(key);
    }
    // "B20120001" is not also "20120001".
    Lines whole;
    for (const std::string& key : found) {
        const auto holds = [&key](const std::string& other) {
            return other != key && !is_digits(other) && contains(other, key);
        };
        if (std::ranges::none_of(found, holds)) whole.push_back(key);
    }
    return whole;
}

Rows ListIndex::with_exact_name(const std::string& name) const {
    return rows_under(exact_names_, exact_name_key(name));
}

Rows ListIndex::with_loose_name(const std::string& name) const {
    Rows rows = rows_under(loose_names_, loose_name_key(name));
    if (is_ascii(name)) return rows;
    std::erase_if(rows, [this](std::size_t row) { return !is_ascii((*this)[row].name); });
    return rows;
}

Rows ListIndex::in_group(const std::string& name) const {
    return rows_under(groups_, exact_name_key(name));
}

Rows ListIndex::with_group_and_name(const std::string& name) const {
    return rows_under(groups_and_names_, exact_name_key(name));
}

Rows ListIndex::named(const std::string& text) const {
    const Rows rows = with_id(text);
    return rows.empty() ? with_exact_name(text) : rows;
}

bool ListIndex::has_numbers_like(const std::string& key) const {
    const auto nearest = number_lengths_.lower_bound(key.size() - 1);
    return nearest != number_lengths_.end() && *nearest <= key.size() + 1;
}

std::string ListIndex::names(const Rows& rows) const {
    Lines names;
    for (const std::size_t row : rows) names.push_back(display_name((*this)[row]));
    return some_of(names);
}

Rows united(Rows left, const Rows& right) {
    left.insert(left.end(), right.begin(), right.end());
    std::ranges::sort(left);
    left.erase(std::unique(left.begin(), left.end()), left.end());
    return left;
}

}  // namespace stringlab
