#include "core/instrument/instrument.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "base/text.hpp"
#include "core/instrument/callees.hpp"
#include "core/instrument/sites.hpp"

namespace stringlab {
namespace {

/// `size` bytes of the source, from `at` on, give way to `text`.
struct Edit {
    const char* at;
    std::size_t size;
    std::string text;
};

bool weighs(HookCall call) {
    return call.hook == Hook::use || call.hook == Hook::test || call.hook == Hook::order ||
           call.hook == Hook::subtract;
}

/// The runner's quickest entry for the call.
std::string entry_of(HookCall call, bool has_address, const AssemblyFunction& function) {
    std::string name = function.uses_vectors ? "lab_hook_with_vectors" : "lab_hook";
    if (call.hook != Hook::copy && !weighs(call)) return name;
    return name + (weighs(call) ? "_weigh" : "_copy") + (has_address ? "_at" : "");
}

/// The hook pops what is pushed here.
std::string hook_text(HookCall call, std::string_view address, const AssemblyFunction& function) {
    std::string text = "\tpushq %rdi\n";
    if (!address.empty()) text += fmt::format("\tleaq {}, %rdi\n", address);
    if (contains(address, "(%rsp")) text += "\tleaq 8(%rdi), %rdi\n";
    return text + fmt::format("\tpushq ${}\n\tcall *{}@GOTPCREL(%rip)\n",
                              std::bit_cast<std::uint32_t>(call),
                              entry_of(call, !address.empty(), function));
}

class Instrumenter {
public:
    Instrumenter(std::string_view source, CodeKind kind)
        : kind_(kind), assembly_(source), sites_(sites_of(assembly_, kind)), flow_(sites_.flow) {}

    std::string write() {
        if (kind_ == CodeKind::own) flow_.put_letters_in_memory();
        flow_.spread();
        demand_what_is_counted();
        for (std::size_t i = 0; i < assembly_.functions.size(); ++i) {
            add_hooks(assembly_.functions[i], sites_.by_function[i]);
        }
        for (const Redirection& call : sites_.redirections) {
            if (!call.returns_letter && !flow_.may_hold_letter(Flow::memory)) continue;
            edits_.push_back({call.target.data(), call.target.size(), std::string(call.stand_in)});
        }
        keep_own_definitions();
        return edited_source();
    }

private:
    void demand_what_is_counted() {
        if (flow_.may_hold_letter(Flow::memory)) flow_.demand(Flow::memory);
        for (std::vector<Site>& sites : sites_.by_function) {
            for (Site& site : sites) {
                if (!weighs(site.call)) continue;
                demand_if_letter(site.first, site.call.first, site.call.width);
                demand_if_letter(site.second, site.call.second, site.call.width);
            }
        }
        const bool has_letters =
            flow_.may_hold_letter(Flow::memory) ||
            std::ranges::any_of(sites_.redirections, &Redirection::returns_letter);
        if (!has_letters) return;
        for (const Flow::Value argument : sites_.passed) flow_.demand(argument);
    }

    void demand_if_letter(Flow::Value value, Place& place, int width) {
        if (flow_.may_be_letter(value, width)) {
            flow_.demand(value);
        } else {
            place = Place::nowhere;
        }
    }

    /// Nothing if the site needs no hook.
    std::optional<HookCall> call_at(const Site& site) const {
        HookCall call = site.call;
        if (weighs(site.call)) {
            if (call.first == Place::nowhere && call.second == Place::nowhere) return std::nullopt;
            return call;
        }
        if (call.hook == Hook::copy_run || call.hook == Hook::fill_run) {
            return flow_.may_hold_letter(Flow::memory) ? std::optional(call) : std::nullopt;
        }
        if (!flow_.is_demanded(site.first)) return std::nullopt;
        if (!flow_.may_hold_letter(site.second)) {
            return HookCall{Hook::copy, call.first, Place::nowhere, call.width};
        }
        if (call.hook == Hook::shift_down) return call;
        const bool only_widens =
            call.first == call.second && flow_.width_of(site.second) <= call.width;
        return only_widens ? std::nullopt : std::optional(call);
    }

    void add_hooks(const AssemblyFunction& function, const std::vector<Site>& sites) {
        std::string entering;
        std::string leaving;
        std::array<bool, kept_by_calls.size()> is_saved{};
        const std::size_t first_edit = edits_.size();
        for (const Site& site : sites) {
            const std::optional<HookCall> call = call_at(site);
            if (!call) continue;
            const bool has_address = call->first == Place::memory || call->second == Place::memory;
            edits_.push_back(
                {site.at, 0, hook_text(*call, has_address ? site.address->text : "", function)});

            const auto* kept = std::ranges::find(kept_by_calls, call->first);
            if (weighs(site.call) || kept == kept_by_calls.end()) continue;
            if (std::exchange(is_saved.at(kept - kept_by_calls.begin()), true)) continue;
            // The caller's letter waits in the shadow of the return address.
            const std::string address = fmt::format("{}(%rbp)", 8 + kept - kept_by_calls.begin());
            entering += hook_text({Hook::copy, Place::memory, *kept, 1}, address, function);
            leaving += hook_text({Hook::copy, *kept, Place::memory, 1}, address, function);
        }
        if (is_search(function.name)) {
            entering += hook_text({Hook::enter_search}, "", function);
            leaving += hook_text({Hook::leave_search}, "", function);
        }
        if (!entering.empty()) surround(function, entering, leaving, first_edit);
    }

    /// Within the frame, where the stack can be unwound whatever is pushed.
    void surround(const AssemblyFunction& function, const std::string& entering,
                  const std::string& leaving, std::size_t first_edit) {
        const auto opening = std::ranges::find_if(function.body, [](const Statement& statement) {
            return statement.first().place == Place::rsp && statement.last().place == Place::rbp;
        });
        if (function.body.end() - opening < 2) return;
        edits_.insert(edits_.begin() + first_edit, {opening[1].line.data(), 0, entering});
        for (const Statement& statement : function.body) {
            const bool closes = statement.name == "leave" ||
                                (statement.name == "popq" && statement.first().place == Place::rbp);
            if (closes) edits_.push_back({statement.line.data(), 0, leaving});
        }
    }

    /// The linker would take the driver's copy of a template or a member, which has no hooks.
    void keep_own_definitions() {
        for (const std::string_view line : assembly_.sharing) {
            const std::size_t group_end = line.find(",comdat");
            if (group_end != std::string_view::npos) {
                if (contains(line, ",_Z")) edits_.push_back({line.data() + group_end, 0, ".own"});
                continue;
            }
            const std::string_view symbol = trim(trim(line).substr(std::size(".weak") - 1));
            const bool is_scoped = symbol.starts_with("_ZN") || is_from_library(symbol);
            if (is_scoped && assembly_.by_name.contains(symbol)) {
                edits_.push_back({line.data(), line.size(), ""});
            }
        }
    }

    std::string edited_source() {
        std::ranges::stable_sort(
            edits_, {}, [](const Edit& edit) { return reinterpret_cast<std::intptr_t>(edit.at); });
        std::string text;
        const char* done = assembly_.source.data();
        for (const Edit& edit : edits_) {
            if (edit.at < done) continue;
            text.append(done, edit.at).append(edit.text);
            done = edit.at + edit.size;
        }
        return text.append(done, assembly_.source.data() + assembly_.source.size());
    }

    CodeKind kind_;
    Assembly assembly_;
    Sites sites_;
    Flow& flow_;
    std::vector<Edit> edits_;
};

}  // namespace

std::string instrumented(std::string_view source, CodeKind kind) {
    std::string hooked = Instrumenter(source, kind).write();
    if (kind == CodeKind::skeleton) return hooked;
    // The sanitizer's own constructor has a priority in its section's name, and stays.
    for (const char* section : {".init_array,\"aw\",@init_array", ".init_array,\"aw\""}) {
        hooked = replace_all(std::move(hooked), section, "lab_constructors,\"aw\"");
    }
    return hooked;
}

}  // namespace stringlab
