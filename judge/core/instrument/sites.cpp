#include "core/instrument/sites.hpp"

#include <algorithm>

#include "base/lists.hpp"
#include "base/text.hpp"
#include "core/instrument/callees.hpp"
#include "core/instrument/frame.hpp"

namespace stringlab {
namespace {

using Value = Flow::Value;
using Registers = std::array<Value, static_cast<std::size_t>(Place::memory)>;

constexpr std::array argument_places{Place::rdi, Place::rsi, Place::rdx,
                                     Place::rcx, Place::r8,  Place::r9};
constexpr std::array result_places{Place::rax, Place::rdx};
/// What AddressSanitizer adds to an address to find its own records.
constexpr std::int64_t sanitizer_offset = 0x7FFF8000;

/// The junctions through which values enter and leave a function.
struct Doors {
    std::array<Value, argument_places.size()> arguments{};
    std::array<Value, result_places.size()> results{};

    explicit Doors(Flow& flow) {
        for (Value& value : arguments) value = flow.junction();
        for (Value& value : results) value = flow.junction();
    }
};

Operand in_register(Place place, int width = 8) {
    return {"", place, width};
}

int width_of_suffix(char suffix) {
    const std::size_t size = std::string_view("bwlq").find(suffix);
    return size == std::string_view::npos ? 0 : 1 << size;
}

/// How many bytes an instruction copies unchanged, or 0 if it is no copy.
int copied_width(const Statement& statement) {
    const std::string_view name = statement.name;
    if (statement.count != 2 || !name.starts_with("mov")) return 0;
    if (name == "movd" || name == "movss") return 4;
    if (name == "movsd" || name == "movabsq") return 8;
    if (name.size() == 4) return width_of_suffix(name[3]);
    if (name.size() == 6 && (name[3] == 'z' || name[3] == 's')) return width_of_suffix(name[4]);
    return name.size() == 6 && name[3] != 'h' && name[3] != 'l' ? 16 : 0;
}

/// 0 unless it shifts a register to the right by whole bytes.
int bytes_shifted_out(const Statement& statement) {
    const bool shifts = statement.name.starts_with("shr") || statement.name.starts_with("sar");
    if (!shifts || !statement.last().is_register() || !statement.first().text.starts_with('$')) {
        return 0;
    }
    const int bits = parse_number<std::uint8_t>(statement.first().text.substr(1)).value_or(0);
    return bits % 8 == 0 && bits < 64 ? bits / 8 : 0;
}

/// Of the operands of an instruction that computes.
int operand_width(const Statement& statement, const Operand& operand) {
    if (operand.is_register()) return operand.width;
    const int width = width_of_suffix(statement.name.back());
    if (statement.name.starts_with("set") || statement.name.starts_with("fi")) return 1;
    return width != 0 ? width : 4;
}

bool starts_with_any(const Statement& statement, std::initializer_list<std::string_view> starts) {
    return std::any_of(starts.begin(), starts.end(), [&statement](std::string_view start) {
        return statement.name.starts_with(start);
    });
}

/// A line end, a blank or EOF.
bool ends_a_word(const Operand& constant) {
    return is_among(std::string(constant.text), Lines{"$10", "$13", "$32", "$-1"});
}

class FunctionReader {
public:
    FunctionReader(const Assembly& assembly, std::size_t index, const std::vector<Doors>& doors,
                   Sites& all, CodeKind kind)
        : kind_(kind),
          assembly_(assembly),
          function_(assembly.functions[index]),
          doors_(doors),
          own_doors_(doors[index]),
          all_(all),
          flow_(all.flow),
          sites_(all.by_function[index]),
          frame_(function_, flow_),
          test_(compares_keys(function_.name) ? Hook::use : Hook::test) {}

    void read() {
        for (std::size_t i = 0; i < argument_places.size(); ++i) {
            held(argument_places[i]) = own_doors_.arguments[i];
        }
        for (const Statement& statement : function_.body) {
            at_ = statement.line.data();
            read(statement);
        }
    }

private:
    Value& held(Place place) { return registers_[static_cast<std::size_t>(place)]; }

    void read(const Statement& statement) {
        const std::string_view name = statement.name;
        if (name.empty()) return;
        if (statement.is_label) return arrive_at(name);
        note_condition(name);
        if (name[0] == 'j') return jump(statement);
        if (name.starts_with("call")) return call(statement);
        if (name.starts_with("ret")) return leave();
        if (name.starts_with("rep")) return repeat(statement);
        for (int i = 0; i < statement.count; ++i) use_address(statement.operands[i]);
        if (const int width = copied_width(statement)) {
            return copy(statement.last(), statement.first(), width);
        }
        if (name.starts_with("and") && statement.first().text == "$-1") return;
        if (name == "andl" && statement.first().text == "$255" && statement.last().is_register()) {
            return copy(statement.last(), statement.last(), 1);
        }
        if (const int bytes = bytes_shifted_out(statement)) {
            use(statement.last(), 8);
            copy(statement.last(), statement.last(), 8);
            sites_.back().call = {Hook::shift_down, statement.last().place, statement.last().place,
                                  static_cast<std::uint8_t>(bytes)};
            return;
        }
        if (name == "pushq") return push(statement.first());
        if (name == "cltd" || name == "cqto") return overwrite(in_register(Place::rdx), 8);
        if (statement.count > 0) compute(statement);
    }

    /// Only the instruction that uses the flags shows what the one that set them has asked.
    void note_condition(std::string_view name) {
        for (const std::string_view start : {"j", "set", "cmov"}) {
            if (!name.starts_with(start)) continue;
            const std::string_view condition = name.substr(start.size());
            const Flags flags = std::exchange(flags_, {});
            if (condition.starts_with('e') || condition.starts_with("ne")) {
                all_.tested_for_zero.push_back(flags.value);
            } else if (flags.test) {
                sites_[*flags.test].call.hook = Hook::order;
            }
        }
    }

    /// The sanitizer's records are no memory of the program's.
    Place place_of(const Operand& operand) const {
        const bool is_record =
            operand.place == Place::memory &&
            ((operand.base == record_pointer_ && operand.base != Place::nowhere) ||
             operand.offset.value_or(0) >= sanitizer_offset);
        return is_record ? Place::nowhere : operand.place;
    }

    Value value_of(const Operand& operand, int width) {
        if (operand.is_register()) return held(operand.place);
        if (place_of(operand) == Place::nowhere) return Flow::undefined;
        return frame_.value_at(operand, width);
    }

    void add(Hook hook, const Operand& first, Value first_value, const Operand& second,
             Value second_value, int width) {
        const Operand* address = first.place == Place::memory ? &first : &second;
        sites_.push_back({at_,
                          {hook, first.place, second.place, static_cast<std::uint8_t>(width)},
                          first_value,
                          second_value,
                          address->place == Place::memory ? address : nullptr});
    }

    void copy(const Operand& to, const Operand& from, int width) {
        if (place_of(to) == Place::nowhere) return;
        const Value source = value_of(from, width);
        const Value written = flow_.write(source, width);
        add(Hook::copy, to, written, from, source, width);
        if (!to.is_register()) return flow_.join(written, frame_.value_at(to, width));
        held(to.place) = written;
        if (to.place == record_pointer_) record_pointer_ = Place::nowhere;
    }

    void overwrite(const Operand& operand, int width) { copy(operand, {}, width); }

    void weigh(Hook hook, const Operand& first, const Operand& second, int width) {
        if (width > 8) return;
        if (hook == Hook::test) flags_.test = sites_.size();
        add(hook, first, value_of(first, width), second, value_of(second, width), width);
    }

    void use(const Operand& operand, int width) {
        if (operand.place != Place::nowhere) weigh(Hook::use, operand, {}, width);
    }

    void use_address(const Operand& operand) {
        if (operand.index == Place::nowhere) return;
        use(in_register(operand.base), 8);
        use(in_register(operand.index), 8);
    }

    /// An argument on the stack goes through memory. So does a saved register, to no effect.
    void push(const Operand& operand) {
        static const Operand top{"-8(%rsp)", Place::memory, 0, Place::rsp, Place::nowhere, -8};
        if (operand.is_register() && held(operand.place) == Flow::undefined) return;
        // One call has one address, so from memory it goes by a register that holds no letter.
        const Operand by_way_of = in_register(Place::rsp);
        copy(by_way_of, operand, 8);
        copy(top, by_way_of, 8);
    }

    void compute(const Statement& statement) {
        const Operand& first = statement.first();
        const Operand& last = statement.last();
        const int width = operand_width(statement, last);
        const bool is_same =
            first.is_register() && first.place == last.place && statement.count == 2;
        if (starts_with_any(statement, {"cmp", "test", "ucomi", "comi", "bt", "nop", "f"})) {
            flags_ = {};
            // A test of a letter for 0 looks for the terminator.
            if (is_same || first.text == "$0") {
                flags_.value = value_of(last, width);
                return;
            }
            if (kind_ == CodeKind::own && ends_a_word(first)) return;
            return weigh(statement.name[0] == 'c' ? test_ : Hook::use, first, last, width);
        }
        if (statement.count == 1 && starts_with_any(statement, {"mul", "imul", "div", "idiv"})) {
            weigh(Hook::use, first, in_register(Place::rax), width);
            for (const Place place : result_places) overwrite(in_register(place), 8);
            return;
        }
        if (statement.count == 2 && starts_with_any(statement, {"sub", "xor"})) {
            if (!is_same && width <= 8) return subtract(first, last, width);
        } else if (statement.name.starts_with("lea")) {
            if (first.index == Place::nowhere) use(in_register(first.base), 8);
        } else {
            use_inputs(statement);
        }
        overwrite(last, width);
        if (first.text == "$2147450880" && last.is_register()) record_pointer_ = last.place;
    }

    void subtract(const Operand& first, const Operand& last, int width) {
        const std::size_t site = sites_.size();
        weigh(Hook::subtract, first, last, width);
        overwrite(last, width);
        flags_ = {std::nullopt, sites_[site].result = sites_.back().first};
    }

    void use_inputs(const Statement& statement) {
        const bool only_writes_last =
            statement.count == 3 ||
            starts_with_any(statement, {"set", "pop", "cvt", "bs", "tzcnt", "lzcnt", "mov"});
        for (int i = 0; i < statement.count - (only_writes_last ? 1 : 0); ++i) {
            use(statement.operands[i], operand_width(statement, statement.operands[i]));
        }
    }

    void repeat(const Statement& statement) {
        const std::string_view name = statement.first().text.substr(0, 5);
        const int width = name.empty() ? 0 : width_of_suffix(name.back());
        if (width == 0) return;
        const Hook hook = name.starts_with("movs") ? Hook::copy_run : Hook::fill_run;
        add(hook, {}, Flow::undefined, {}, Flow::undefined, width);
    }

    /// Without optimisation, no value stays in a register round a loop. So only jumps ahead count.
    void jump(const Statement& statement) {
        const auto [waiting, is_first] = ahead_.try_emplace(statement.target(), registers_);
        if (!is_first) merge_into(waiting->second);
        if (statement.name.starts_with("jmp")) registers_ = {};
    }

    void arrive_at(std::string_view label) {
        const auto waiting = ahead_.find(label);
        if (waiting == ahead_.end()) return;
        merge_into(waiting->second);
        registers_ = waiting->second;
    }

    void merge_into(Registers& other) {
        for (std::size_t i = 0; i < other.size(); ++i) {
            if (registers_[i] == other[i] || registers_[i] == Flow::undefined) continue;
            const Value before = std::exchange(other[i], registers_[i]);
            if (before == Flow::undefined) continue;
            other[i] = flow_.junction();
            flow_.join(before, other[i]);
            flow_.join(registers_[i], other[i]);
        }
    }

    void leave() {
        for (std::size_t i = 0; i < result_places.size(); ++i) {
            flow_.join(held(result_places[i]), own_doors_.results[i]);
        }
        registers_ = {};
    }

    void call(const Statement& statement) {
        const std::string_view target = statement.target();
        if (target.starts_with("__ubsan_handle") || target.starts_with("__asan_report")) {
            registers_ = {};  // These do not return.
            return;
        }
        const auto defined = assembly_.by_name.find(target);
        if (is_subscript(target)) {
            call_outside(statement, {.uses = Place::rsi});
        } else if (defined != assembly_.by_name.end()) {
            call_inside(doors_[defined->second]);
        } else if (target.empty()) {
            call_inside(doors_.back());
        } else {
            call_outside(statement, callee_named(target));
        }
    }

    void call_inside(const Doors& doors) {
        for (std::size_t i = 0; i < argument_places.size(); ++i) {
            flow_.join(held(argument_places[i]), doors.arguments[i]);
        }
        forget_scratch_registers();
        for (std::size_t i = 0; i < result_places.size(); ++i) {
            held(result_places[i]) = doors.results[i];
        }
    }

    void call_outside(const Statement& statement, const Callee& callee) {
        if (callee.exposes_letters) flow_.put_letters_in_memory();
        if (callee.takes != Place::nowhere) all_.passed.push_back(held(callee.takes));
        if (!callee.stand_in.empty()) {
            all_.redirections.push_back(
                {statement.target(), callee.stand_in, callee.returns_letter});
        }
        use(in_register(callee.uses), 4);
        forget_scratch_registers();
        at_ += statement.line.size();
        for (const Place place : result_places) overwrite(in_register(place), 8);
        if (callee.returns_letter) held(Place::rax) = flow_.letter();
    }

    void forget_scratch_registers() {
        const Registers before = std::exchange(registers_, {});
        record_pointer_ = Place::nowhere;
        for (const Place kept : kept_by_calls) held(kept) = before[static_cast<std::size_t>(kept)];
    }

    CodeKind kind_;
    const Assembly& assembly_;
    const AssemblyFunction& function_;
    /// The last are those of a call through a pointer.
    const std::vector<Doors>& doors_;
    const Doors& own_doors_;
    Sites& all_;
    Flow& flow_;
    std::vector<Site>& sites_;
    StackFrame frame_;
    /// What a comparison in this function is.
    Hook test_;

    const char* at_ = nullptr;
    Registers registers_{};
    /// What the flags are about: the site of a comparison, or a value that may be 0.
    struct Flags {
        std::optional<std::size_t> test;
        Value value;
    } flags_{};
    Place record_pointer_ = Place::nowhere;
    /// What the registers hold at the jumps to each label.
    std::unordered_map<std::string_view, Registers> ahead_;
};

}  // namespace

Sites sites_of(const Assembly& assembly, CodeKind kind) {
    Sites sites;
    std::vector<Doors> doors;
    while (doors.size() <= assembly.functions.size()) doors.emplace_back(sites.flow);
    for (const auto& [name, index] : assembly.by_name) {
        if (!assembly.addressed.contains(name)) continue;
        for (std::size_t i = 0; i < argument_places.size(); ++i) {
            sites.flow.join(doors.back().arguments[i], doors[index].arguments[i]);
        }
        for (std::size_t i = 0; i < result_places.size(); ++i) {
            sites.flow.join(doors[index].results[i], doors.back().results[i]);
        }
    }
    sites.by_function.resize(assembly.functions.size());
    for (std::size_t index = 0; index < assembly.functions.size(); ++index) {
        FunctionReader(assembly, index, doors, sites, kind).read();
    }
    // A difference tests two letters only if someone asks whether it is 0. Else it may be an index.
    const std::vector<bool> is_tested = sites.flow.sources_of(sites.tested_for_zero);
    for (std::vector<Site>& all : sites.by_function) {
        for (Site& site : all) {
            if (site.call.hook == Hook::subtract && !is_tested[site.result]) {
                site.call.hook = Hook::use;
            }
        }
    }
    return sites;
}

}  // namespace stringlab
