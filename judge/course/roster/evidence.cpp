#include "course/roster/evidence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <span>
#include <tuple>

#include "base/lists.hpp"
#include "course/gradebook/list_columns.hpp"
#include "course/roster/ids.hpp"
#include "course/roster/person_names.hpp"

namespace stringlab {
namespace {

Placement in_doubt(std::string doubt, Rows suspects = {}) {
    return {.doubt = std::move(doubt), .suspects = std::move(suspects)};
}

Placement near_name(Rows rows, std::string reason) {
    return {std::move(rows), Basis::guess, std::move(reason), "", {}, true};
}

Lines names_of_claims(const std::vector<Claim>& claims) {
    Lines names;
    for (const Claim& claim : claims) names.push_back(claim.identity.name);
    return names;
}

bool has_digit(std::string_view word) {
    return word.find_first_of("0123456789") != std::string_view::npos;
}

bool is_subsequence(std::string_view part, std::string_view whole) {
    for (const char byte : whole) {
        if (part.starts_with(byte)) part.remove_prefix(1);
    }
    return part.empty();
}

/// Canvas runs the words together, and may drop the letters that are not ASCII.
bool fits_member(const Identity& student, const ClassMember& member) {
    return may_be_one_person(student.name, member.name) ||
           (student.site == Site::canvas &&
            std::ranges::any_of(member.spellings, [&student](const std::string& spelling) {
                const std::string own = loose_name_key(student.name);
                const std::string listed = loose_name_key(spelling);
                return is_subsequence(own, listed) || is_subsequence(listed, own);
            }));
}

}  // namespace

RowFinder::RowFinder(const ListIndex& index, const std::vector<Claim>& claims)
    : index_(index), habits_(names_of_claims(claims)) {
    std::ptrdiff_t most = 1;
    for (const Order order : {Order::as_listed, Order::first_word_last, Order::last_word_first}) {
        const auto hits = std::ranges::count_if(claims, [&](const Claim& claim) {
            return !index.with_loose_name(without_accents(reordered(claim.identity.name, order)))
                        .empty();
        });
        if (hits > most) std::tie(most, order_) = std::pair(hits, order);
    }
    for (const Claim& claim : claims) {
        const Rows own = index.with_group_and_name(claim.identity.name);
        if (!own.empty()) ++folders_of_team_[index.in_group(index[own[0]].group).at(0)];
    }
}

std::string RowFinder::reordered(const std::string& name, Order order) {
    Lines words = words_of(name);
    if (words.empty() || order == Order::as_listed) return name;
    std::rotate(words.begin(),
                order == Order::first_word_last ? words.begin() + 1 : words.end() - 1, words.end());
    return join(words, " ");
}

std::vector<RowFinder::Reading> RowFinder::readings(const std::string& name) const {
    constexpr std::size_t most_cut = 8;
    const Lines words = words_of(name);
    const auto is_extra = [this](const std::string& word) {
        const std::string key = loose_name_key(word);
        return !index_.is_name_word(key) &&
               (has_digit(word) || is_filler_word(key) || habits_.is_shared(word));
    };
    const auto is_habit = [this](const auto& word) { return habits_.is_shared(word); };
    std::vector<Reading> found;
    std::size_t start = 0;
    for (std::size_t first = 0; first < std::min(words.size(), most_cut); ++first) {
        start = name.find(words[first], start);
        std::size_t end = name.size();
        for (std::size_t last = words.size(); last > first && words.size() - last < most_cut;
             --last) {
            end =
                name.rfind(words[last - 1], end - words[last - 1].size()) + words[last - 1].size();
            const std::span all(words);
            found.push_back({name.substr(start, end - start),
                             std::ranges::all_of(all.first(first), is_habit) &&
                                 std::ranges::all_of(all.subspan(last), is_habit)});
            end -= words[last - 1].size();
            if (!is_extra(words[last - 1])) break;
        }
        start += words[first].size();
        if (!is_extra(words[first])) break;
    }
    std::ranges::stable_sort(found, std::greater(),
                             [](const auto& one) { return one.text.size(); });
    return found;
}

Placement RowFinder::rows_for(const Claim& claim) const {
    const Identity& student = claim.identity;
    if (!claim.clues.assigned.empty()) return by_assignment(claim.clues.assigned);
    if (student.site != Site::none && student.site == index_.list().site) {
        return by_site_id(student);
    }
    if (auto found = by_ids(student)) return *found;

    Placement found = by_name(student.name).value_or(in_doubt("no row has this id or name"));
    Lines unknown = unknown_numbers(student.name);
    if (unknown.empty() && student.site == Site::none) unknown = unknown_numbers(student.id);
    if (!unknown.empty()) {
        return in_doubt(fmt::format("no row has the id {}", in_words(unknown, "or")),
                        united(found.rows, found.suspects));
    }
    const Rows group = index_.in_group(student.name);
    if (found.rows.empty() && found.suspects.empty() && !group.empty() &&
        has_letters(student.name)) {
        return {group, Basis::guess, "the name of a group"};
    }
    return with_file_names(std::move(found), claim);
}

Placement RowFinder::by_assignment(const Lines& students) const {
    Placement found{{}, Basis::assigned, "your adjustments"};
    for (const std::string& student : students) {
        const Rows rows = index_.named(student);
        if (rows.size() != 1) {
            return in_doubt(fmt::format("'{}' in your adjustments is not one row", student), rows);
        }
        found.rows = united(found.rows, rows);
    }
    return found;
}

/// In the site's own list, its number is all that is needed, and nothing else will do.
Placement RowFinder::by_site_id(const Identity& student) const {
    if (auto team = by_moodle_team(student)) return *team;
    const Rows rows = index_.with_site_id(student.id);
    const Rows named = index_.with_exact_name(student.name);
    if (rows.size() != 1) {
        return in_doubt(fmt::format("{} has the id {}",
                                    rows.empty() ? "no row" : "more than one row", student.id),
                        rows);
    }
    const ClassMember& member = index_[rows[0]];
    const bool is_blind = member.name.empty() || student.name.ends_with(' ' + student.id);
    const bool fits = named.empty() ? fits_member(student, member) : is_among(rows[0], named);
    if (is_blind || fits) return {rows, Basis::id, "the id " + student.id};
    return in_doubt(
        fmt::format("the row with the id {} has another name, {}", student.id, member.name), named);
}

/// A team's folder is named "Group" or "Group-Full Name". Its number need not be a member's.
std::optional<Placement> RowFinder::by_moodle_team(const Identity& student) const {
    if (student.site != Site::moodle) return std::nullopt;
    // A column of markers stands where one of groups would, and a marker may have a row too.
    const Rows with_number = index_.with_site_id(student.id);
    if (with_number.size() == 1 && is_among(with_number[0], index_.with_exact_name(student.name)) &&
        !is_among(with_number[0], index_.in_group(student.name))) {
        return std::nullopt;
    }
    Rows team = index_.in_group(student.name);
    if (const Rows own = index_.with_group_and_name(student.name); team.empty() && !own.empty()) {
        team = index_.in_group(index_[own[0]].group);
        const auto folders = folders_of_team_.find(team.at(0));
        if (folders != folders_of_team_.end() && folders->second > 1 && with_number.size() == 1 &&
            is_among(with_number[0], own)) {
            return Placement{with_number, Basis::id, "the id " + student.id};
        }
    }
    if (team.empty()) return std::nullopt;
    return Placement{team, Basis::team, "the team " + index_[team[0]].group};
}

std::optional<Placement> RowFinder::by_ids(const Identity& student) const {
    // One site's numbers mean nothing in another's list.
    const bool is_plain = student.site == Site::none;
    const std::string& name = is_plain ? student.id : student.name;
    const bool is_whole = is_plain && !index_.with_id(name).empty();
    Lines ids = is_whole ? Lines{name} : index_.ids_in(name, is_plain);
    for (const Reading& reading : readings(name)) {
        if (ids.empty() && is_plain && has_letters(reading.text) &&
            !index_.with_id(reading.text).empty() && index_.with_exact_name(name).empty()) {
            ids = {reading.text};
        }
    }
    if (ids.empty()) return std::nullopt;

    Placement found{{}, Basis::id, (ids.size() > 1 ? "the ids " : "the id ") + in_words(ids)};
    for (const std::string& id : ids) {
        const Rows rows = index_.with_id(id, is_plain);
        if (rows.size() > 1) return in_doubt("more than one row has the id " + id, rows);
        found.rows = united(found.rows, rows);
    }
    if (is_whole) return found;
    if (auto conflict = other_name_in(name, found.rows)) return conflict;
    if (const Lines unknown = unknown_numbers(name); !unknown.empty()) {
        found.doubt = fmt::format("no row has the id {}", in_words(unknown, "or"));
    }
    return found;
}

/// One wrong digit makes the number of a classmate, so a name beside it must be the row's.
std::optional<Placement> RowFinder::other_name_in(const std::string& name, const Rows& rows) const {
    Lines own_words;
    for (const std::size_t row : rows) {
        if (index_[row].name.empty()) return std::nullopt;
        std::ranges::copy(loose_words(index_[row].name + ' ' + join(index_[row].aliases, " ")),
                          std::back_inserter(own_words));
    }
    Lines words;
    for (const std::string& piece : pieces_of(name)) {
        const std::string key = loose_name_key(piece);
        const bool is_extra = is_digits(key) || is_filler_word(key) || habits_.is_shared(piece);
        if (index_.is_name_word(key) ? !is_digits(key) : !is_extra) words.push_back(piece);
    }
    const std::string rest = join(words, " ");
    Rows named = index_.with_exact_name(rest);
    if (named.empty() || is_ascii(rest)) named = index_.with_loose_name(rest);
    const auto is_own = [&rows](std::size_t row) { return is_among(row, rows); };
    const auto is_foreign = [&](const std::string& word) {
        const std::string key = loose_name_key(word);
        return !is_among(key, own_words) && !is_filler_word(key);
    };
    const auto is_known = [this](const auto& word) {
        return index_.is_name_word(loose_name_key(word));
    };
    const auto is_spelt_out = [&](std::size_t row) {
        return contains(loose_name_key(name), loose_name_key(index_[row].name));
    };
    if (std::ranges::any_of(named, is_own)) return std::nullopt;
    if (named.empty() && (words.size() < 2 || std::ranges::none_of(words, is_foreign) ||
                          std::ranges::any_of(rows, is_spelt_out))) {
        return std::nullopt;
    }
    if (named.empty() && std::ranges::none_of(words, is_known)) {
        return Placement{rows, Basis::guess,
                         fmt::format("its id, though '{}' is not the name", rest)};
    }
    return in_doubt(fmt::format("its id is that of {}, who has another name", index_.names(rows)),
                    united(rows, named));
}

std::optional<Placement> RowFinder::by_name(const std::string& name) const {
    const std::vector<Reading> forms = readings(name);
    for (const bool is_exact : {true, false}) {
        const auto look_up = [&](const std::string& text) {
            return is_exact ? index_.with_exact_name(text) : index_.with_loose_name(text);
        };
        for (const Reading& reading : forms) {
            const Rows in_order = look_up(reading.text);
            const Rows rows = united(in_order, look_up(reordered(reading.text, order_)));
            if (rows.empty()) continue;
            if (rows.size() > 1) return in_doubt("the name fits " + index_.names(rows), rows);
            if (!is_exact) return near_name(rows, "the name without its accents");
            if (in_order.empty()) return near_name(rows, "the name in another order");
            return reading.is_sure ? Placement{rows, Basis::name, "the same name"}
                                   : near_name(rows, "a part of the name");
        }
    }
    return std::nullopt;
}

/// A student may have passed on a file, so its name alone settles nothing.
Placement RowFinder::with_file_names(Placement found, const Claim& claim) const {
    Rows numbered;
    for (const std::string& file : claim.clues.file_names) {
        for (const std::string& id : index_.ids_in(file, false)) {
            numbered = united(numbered, index_.with_id(id, false));
        }
    }
    if (numbered.empty()) return found;
    const Rows named = united(found.rows, found.suspects);
    Rows agreed = numbered;
    std::erase_if(agreed, [&](std::size_t row) {
        return named.empty() ? !fits_member(claim.identity, index_[row]) : !is_among(row, named);
    });
    if (agreed.size() == 1) return {agreed, Basis::name, "the name, and the id in a file's name"};
    if (found.rows.empty()) {
        found.suspects = united(named, numbered);
        found.doubt += "; a file has the id of " + index_.names(numbered);
    } else {
        found.basis = Basis::guess;
        found.reason += ", though a file has the id of " + index_.names(numbered);
    }
    return found;
}

Lines RowFinder::unknown_numbers(const std::string& name) const {
    const Lines known = index_.ids_in(name);
    Lines numbers = habits_.own_numbers(name);
    std::erase_if(numbers, [&](const std::string& number) {
        const auto is_inside = [&number](const std::string& id) { return contains(number, id); };
        return !index_.has_numbers_like(number) || std::ranges::any_of(known, is_inside);
    });
    return numbers;
}

}  // namespace stringlab
