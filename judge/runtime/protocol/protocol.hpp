// What the judge and the process that runs a submission say to each other.
//
// The judge writes one Request, followed by its Inputs. The runner answers with frames: `ready`,
// a `recording` for each finished case, and last `done`, `fault` or `restart`. Each type lists its
// fields once, in fields(), for wire.hpp to write and read.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "feed.hpp"
#include "shape.hpp"
#include "tally.hpp"

namespace stringlab {

inline constexpr int request_descriptor = 3;
inline constexpr int result_descriptor = 4;

enum class Verb : std::uint8_t { insert, find, erase, last = erase };

struct Operation {
    Verb verb = Verb::insert;
    int key = 0;
    std::string word;

    bool operator==(const Operation&) const = default;
    static void fields(auto& self, auto& visit) { visit(self.verb, self.key, self.word); }
};

/// One case. A matcher takes the two strings; a search structure takes the size and operations.
struct Input {
    std::string pattern{};
    std::string text{};
    int size = 0;
    std::vector<Operation> operations{};

    bool operator==(const Input&) const = default;
    static void fields(auto& self, auto& visit) {
        visit(self.pattern, self.text, self.size, self.operations);
    }
};

/// How much of a run is kept: the counts; also each event; also remarks, tables and pictures.
enum class Detail : std::uint8_t { counts, events, full, last = full };

/// For each case.
struct CaseLimits {
    std::uint32_t cpu_ms = 2000;
    std::uint32_t memory_mib = 256;

    static void fields(auto& self, auto& visit) { visit(self.cpu_ms, self.memory_mib); }
};

struct Request {
    std::string call;
    Detail detail = Detail::events;
    CaseLimits limits;
    std::uint32_t cases = 0;
    /// How many to note in each case, for a page.
    std::uint32_t moments = 0;
    /// For a student's own function or program.
    Feed feed{};

    static void fields(auto& self, auto& visit) {
        visit(self.call, self.detail, self.limits, self.cases, self.moments, self.feed);
    }
};

/// Events are sent as they lie in memory, so their reader must check each one.
struct Event {
    enum class Kind : std::uint32_t {
        match,
        mismatch,
        read,
        probe,
        keys,
        remark,
        picture,
        last = picture
    };

    Kind kind = Kind::read;
    /// The pattern position of a comparison, the slot of a probe, the first of two keys that are
    /// compared, or which remark or picture.
    std::int32_t index = 0;
    /// The text position of a comparison or read, the second key, the window of a remark, or the
    /// place_id of the array that is probed.
    std::int32_t position = 0;

    static constexpr std::int32_t no_window = INT32_MIN;
    bool is_comparison() const { return kind == Kind::match || kind == Kind::mismatch; }
};

struct Counts {
    std::uint64_t comparisons = 0;
    std::uint64_t reads = 0;
    std::uint64_t preprocessing = 0;
    std::uint64_t text_comparisons = 0;
    std::uint64_t probes = 0;
    /// The most that the case had allocated at one time, in bytes.
    std::uint64_t heap = 0;
    /// The reads, if comparing a text character reads it too, as it does in a list of edges.
    std::uint64_t looks = 0;
    /// Of a reference: the reads that it has called optional.
    std::uint64_t optional_reads = 0;
    /// Rounds of loops and calls, in a submission whose exercise has a bound on them.
    std::uint64_t steps = 0;

    static void fields(auto& self, auto& visit) {
        visit(self.comparisons, self.reads, self.preprocessing, self.text_comparisons, self.probes,
              self.heap, self.looks, self.optional_reads, self.steps);
    }
};

/// A single value is a table of one unlabelled row and column.
struct Table {
    struct Row {
        std::string label;
        std::vector<std::string> cells;

        bool operator==(const Row&) const = default;
        static void fields(auto& self, auto& visit) { visit(self.label, self.cells); }
    };

    std::string name;
    std::vector<std::string> columns{};
    /// A second line of headings, such as the pattern's letters.
    std::vector<std::string> captions{};
    std::vector<Row> rows{};

    /// The row or column that stands for every letter without one of its own.
    static constexpr const char* other = "other";
    bool operator==(const Table&) const = default;
    static void fields(auto& self, auto& visit) {
        visit(self.name, self.columns, self.captions, self.rows);
    }
};

struct Picture {
    std::string title;
    /// A recording has these only for a picture without a shape.
    std::vector<std::string> lines;
    /// Which of the recording's shapes, or -1.
    std::int32_t shape = -1;

    bool operator==(const Picture&) const = default;
    static void fields(auto& self, auto& visit) { visit(self.title, self.lines, self.shape); }
};

/// Code addresses within the module, innermost first.
using Stack = std::vector<std::uint64_t>;

/// Where a filmed run was in its code, and what its structure looked like.
struct FilmMoment {
    /// `call` is the start or the end of a call of the submission. A filmed run that crashes, or
    /// takes too many steps, sends its recording all the same, with a `fault` as its last moment.
    enum class Cause : std::uint8_t { event, new_node, call, fault, last = fault };

    Cause cause = Cause::event;
    /// How many there had been, with the one that is the cause.
    std::uint32_t events = 0;
    /// Which of the recording's shapes, or -1.
    std::int32_t shape = -1;
    Stack stack{};

    static void fields(auto& self, auto& visit) {
        visit(self.cause, self.events, self.shape, self.stack);
    }
};

/// What one call did on one input.
struct Recording {
    std::vector<int> positions;
    /// A digest of the driver's facts.
    std::uint64_t facts = 0;
    /// The rule that the driver found broken, if any.
    std::string broken;
    /// The first rule on counts that the driver found broken, if any.
    std::string miscounted;
    Counts counts;
    std::vector<Event> events;

    std::vector<std::string> remarks;
    std::vector<Table> tables;
    std::vector<Picture> pictures;
    std::vector<Shape> shapes;
    std::vector<FilmMoment> moments;
    /// How many pictures there were when `miscounted` was found.
    std::uint32_t miscounted_after = 0;
    LeftOut left_out = LeftOut::no;
    /// What the call `tally` gives in place of the positions.
    Tally tally;
    /// Of a student's own function or program.
    Output output;
    /// Of a reference: how many events there had been before each read that it calls optional.
    std::vector<std::uint32_t> optional_reads;
    /// It is not sent. The judge reads it from the output of a search that only counts.
    std::optional<int> count;

    static void fields(auto& self, auto& visit) {
        visit(self.positions, self.facts, self.broken, self.miscounted, self.counts, self.events,
              self.remarks, self.tables, self.pictures, self.shapes, self.moments,
              self.miscounted_after, self.left_out, self.tally, self.output, self.optional_reads);
    }
};

/// Why a case did not finish.
struct Fault {
    enum class Kind : std::uint8_t {
        not_written,
        undefined_symbol,
        crash,
        steps,
        time,
        memory,
        output,
        last = output
    };

    Kind kind = Kind::crash;
    /// A clause that can follow "line 12: ".
    std::string what;
    Stack stack{};

    static void fields(auto& self, auto& visit) { visit(self.kind, self.what, self.stack); }
};

/// `restart` asks for a new process for the remaining cases, because this one has leaked or
/// sent too much.
enum class Frame : std::uint8_t { ready, recording, fault, restart, done, last = done };

}  // namespace stringlab
