// What an exercise's driver.cpp works with. A driver calls the submission and reduces what it
// returns to facts. It runs once beside the submission and once beside the reference, and the
// judge wants the same facts from both, so a driver leaves out whatever the statement leaves free.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "../protocol/phrase.hpp"
#include "../protocol/protocol.hpp"
#include "lab.hpp"

namespace lab::driver {

struct Drawing;
class Automaton;
using stringlab::Operation;
using stringlab::phrase;
using stringlab::phrase_n;
using stringlab::Table;
using stringlab::Verb;

struct Input {
    String pattern;
    String text;
    /// The order of a tree or the size of a table.
    int size = 0;
    std::span<const Operation> operations;
};

/// The bytes of a string, which are not counted.
std::string_view bytes(String string);

/// Whether `size` bytes at an address may be read: they are not freed, and not beside any object.
bool alive(const void* address, std::size_t size);

/// While one lives, nothing is counted: the driver's own work is not the submission's. It also
/// ends an operation, so what the submission repeats after it counts again.
class Unwatched {
public:
    Unwatched();
    Unwatched(const Unwatched&) = delete;
    Unwatched& operator=(const Unwatched&) = delete;
    ~Unwatched();

private:
    bool was_watching_;
};

/// The steps so far are not counted, and as many again are free. Call it after a run of the
/// submission that does only the part of the work that the bound leaves out.
void deduct_steps();

/// Collects the facts of one case. A name is that of the function or field that the student wrote.
class Report {
public:
    Report(const Input& input, stringlab::Recording& recording, bool detailed);

    /// Whether this run will be shown. Otherwise only a digest of the facts is kept.
    bool detailed() const { return detailed_; }

    /// Whether it will be shown as a page, which has room for more pictures than a terminal.
    static bool filmed();
    /// Whether that page still has room for a large structure.
    static bool has_room();

    /// The answer of a search.
    void positions(std::vector<int> starts);
    /// The same, of which only the number and a digest are kept.
    void tally(const std::vector<int>& starts);

    void number(std::string_view name, std::int64_t value);
    void word(std::string_view name, std::string_view value);
    void list(std::string_view name, std::span<const int> values);
    void list(std::string_view name, std::span<const std::uint64_t> values);
    /// A list that is drawn under the letters of the pattern, or of the text if there is none.
    void by_position(std::string_view name, std::span<const int> values);

    /// Tables of 256 entries, drawn for the letters of the input and "other".
    void by_letter(std::string_view name, std::span<const int> values);
    void lists_by_letter(std::string_view name, std::span<const std::vector<int>> lists);
    /// The low `count` bits of each mask.
    void bits_by_letter(std::string_view name, std::span<const std::uint64_t> masks, int count);
    /// rows[a][b] for two letters.
    void by_letter_pair(std::string_view name, std::span<const std::vector<int>> rows);
    /// rows[i][letter] for a number and a letter, such as an automaton's transitions.
    void rows_by_letter(std::string_view name, std::span<const std::vector<int>> rows);
    /// rows[i][j] for two numbers.
    void grid(std::string_view name, std::span<const std::vector<int>> rows);

    /// A fact that is compared and never drawn; draw it yourself when detailed().
    void fact(std::uint64_t value);
    /// Drawn and never compared. The first that differs from the reference's is shown beside it.
    void picture(std::string title, std::vector<std::string> lines);
    void drawing(std::string title, Drawing&& drawn);
    /// For the call `figure`: a page draws this automaton, and follows the search through it.
    void figure(Automaton& automaton);
    void table(Table table);

    /// Ends the case as a wrong answer: the result breaks a rule that this sentence names.
    [[noreturn]] void broken(const std::string& sentence);
    /// The work breaks a rule that this sentence names. Only stages that judge counts mind.
    void miscounted(const std::string& sentence);

    /// What the submission has done so far. Events are kept where counts are judged or shown.
    const stringlab::Counts& counts() const { return recording_.counts; }
    std::span<const stringlab::Event> events() const { return recording_.events; }

private:
    void facts(std::span<const int> values);
    void require_all_letters(std::string_view name, std::size_t size);

    const Input& input_;
    stringlab::Recording& recording_;
    bool detailed_;
};

/// A stage with `call = "x"` runs the driver's `extern "C" void lab_x(const Input&, Report&)`.
using Call = void(const Input&, Report&);

}  // namespace lab::driver
