// getopt_long only splits the words. The mistakes are found here, so that they can be translated.
#include "cli/parser.hpp"

#include <getopt.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

using Arity = Parameter::Arity;

struct Slot {
    const Parameter* parameter;
    /// "-p" and "--pattern", or "ID".
    Lines names;
    Lines values{};
};

class Call {
public:
    explicit Call(const Command& command) : command_(command) {
        slots_.push_back({&help_, split(help_.names, ',')});
        for (const Parameter& parameter : command.parameters) {
            slots_.push_back({&parameter, split(parameter.names, ',')});
        }
        for (const Slot& slot : slots_) {
            if (!slot.parameter->is_positional()) declare(slot);
        }
        long_options_.push_back({});
    }

    Wish read(Lines words) {
        words.insert(words.begin(), command_.name);
        std::vector<char*> argv;
        for (std::string& word : words) argv.push_back(word.data());
        argv.push_back(nullptr);
        const int count = static_cast<int>(words.size());
        optind = 0;
        while (true) {
            const int place = std::max(optind, 1);
            const int code =
                getopt_long(count, argv.data(), letters_.c_str(), long_options_.data(), nullptr);
            if (code == -1) break;
            take(code, words[place]);
        }
        for (int place = optind; place < count; ++place) take_positional(words[place]);
        if (!slots_.front().values.empty()) return Wish::help;
        if (!problem_.empty()) refuse(problem_);
        for (const Slot& slot : slots_) store(slot);
        return Wish::run;
    }

private:
    static constexpr int positional = 1;
    static constexpr int lacks_value = ':';
    static constexpr int unknown = '?';
    static constexpr int long_option = 256;

    void declare(const Slot& slot) {
        const bool is_flag = slot.parameter->arity == Arity::none;
        for (const std::string& name : slot.names) {
            option_names_.push_back(name);
            if (name.starts_with("--")) {
                long_options_.push_back({name.c_str() + 2,
                                         is_flag ? optional_argument : required_argument, nullptr,
                                         long_option});
            } else {
                letters_ += name.substr(1) + (is_flag ? "" : ":");
            }
        }
    }

    /// By its whole name: a shortened one would stop working when another option is added.
    Slot* option_named(const std::string& name) {
        for (Slot& slot : slots_) {
            if (slot.names.front() == name || slot.names.back() == name) return &slot;
        }
        return nullptr;
    }

    void take(int code, const std::string& word) {
        if (code == positional) return take_positional(word);
        const bool is_mistake = code == lacks_value || code == unknown;
        const std::string name =
            word.starts_with("--")
                ? word.substr(0, word.find('='))
                : std::string{'-', static_cast<char>(is_mistake ? optopt : code)};
        Slot* slot = option_named(name);
        if (slot == nullptr) {
            note(tr("{} has no option '{}'.{}", command_.name, word,
                    did_you_mean(word.substr(0, word.find('=')), option_names_)));
        } else if (is_mistake) {
            note(tr("{0} needs a value: {0} {1}.", name, slot->parameter->value_name));
        } else if (slot->parameter->arity == Arity::one && !slot->values.empty()) {
            note(tr("{} can be given only once.", name));
        } else {
            slot->values.emplace_back(optarg != nullptr ? optarg : "true");
        }
    }

    void take_positional(const std::string& word) {
        for (Slot& slot : slots_) {
            const bool has_room = slot.values.empty() || slot.parameter->arity == Arity::many;
            if (slot.parameter->is_positional() && has_room) return slot.values.push_back(word);
        }
        note(tr("{} does not expect '{}'.", command_.name, word));
    }

    /// The rest is still read, since it may ask for help.
    void note(const std::string& problem) {
        if (problem_.empty()) problem_ = problem;
    }

    [[noreturn]] void refuse(const std::string& problem) const {
        throw UsageError(tr("{} See `{} {} --help`.", problem, program_name(), command_.name));
    }

    void store(const Slot& slot) const {
        const Parameter& parameter = *slot.parameter;
        if (slot.values.empty()) {
            if (parameter.is_required) refuse(tr("{} is required.", slot.names.back()));
        } else if (parameter.arity != Arity::none) {
            for (const std::string& value : slot.values) parameter.store(value);
        } else if (is_switched_on(slot)) {
            parameter.store("");
        }
    }

    /// A flag may be written --json=false.
    bool is_switched_on(const Slot& slot) const {
        const std::string value = ' ' + ascii_lower(slot.values.back()) + ' ';
        if (contains(" true yes on 1 ", value)) return true;
        if (contains(" false no off 0 ", value)) return false;
        refuse(tr("{} takes no value.", slot.names.back()));
    }

    const Command& command_;
    const Parameter help_{"-h,--help", "", "", Arity::none, {}};
    std::vector<Slot> slots_;
    Lines option_names_;
    /// "-" keeps the words in their order, and ":" leaves the messages to us.
    std::string letters_ = "-:";
    std::vector<option> long_options_;
    std::string problem_;
};

}  // namespace

Wish store_arguments(const Command& command, std::vector<std::string> words) {
    return Call(command).read(std::move(words));
}

}  // namespace stringlab
