#include "core/instrument/steps.hpp"

#include <set>
#include <unordered_map>

#include "core/instrument/assembly.hpp"
#include "core/instrument/callees.hpp"

namespace stringlab {
namespace {

/// It leaves all registers and the flags as they were.
constexpr std::string_view one_step =
    "\tpushq %rax\n\tpushq %rcx\n\tmovq lab_steps@GOTPCREL(%rip), %rax\n\tmovq (%rax), %rcx\n"
    "\tleaq 1(%rcx), %rcx\n\tmovq %rcx, (%rax)\n\tpopq %rcx\n\tpopq %rax\n";

bool is_own_function(std::string_view name) {
    return !is_from_library(name) && !name.starts_with("_ZN3lab") &&
           !name.starts_with("_ZNK3lab") && !name.starts_with("_Znw") &&
           !name.starts_with("_Zdl") && !name.starts_with("_ZZNSt") && !name.starts_with("_ZZNKSt");
}

/// Adds the places in the source before which a step is counted.
void add_step_places(const AssemblyFunction& function, std::set<const char*>& places) {
    std::unordered_map<std::string_view, std::size_t> labels;
    bool counts_call = is_own_function(function.name);
    for (std::size_t index = 0; index < function.body.size(); ++index) {
        const Statement& statement = function.body[index];
        if (statement.is_label) {
            labels.emplace(statement.name, index);
        } else if (statement.name.starts_with('j') && labels.contains(statement.target())) {
            const std::string_view head = function.body[labels.at(statement.target())].line;
            places.insert(head.data() + head.size());
        } else if (counts_call && statement.first().place == Place::rsp &&
                   statement.last().place == Place::rbp) {
            places.insert(statement.line.data() + statement.line.size());
            counts_call = false;
        }
    }
}

}  // namespace

std::string with_steps_counted(std::string_view source) {
    std::set<const char*> places;
    const Assembly assembly(source);
    for (const AssemblyFunction& function : assembly.functions) add_step_places(function, places);
    std::string text;
    const char* done = source.data();
    for (const char* place : places) {
        text.append(done, place).append(one_step);
        done = place;
    }
    return text.append(done, source.data() + source.size());
}

}  // namespace stringlab
