// A search function of the student's own, perhaps after one that builds its table.
#include <fmt/format.h>

#include "base/files.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/forms/form.hpp"
#include "core/forms/parameters.hpp"

namespace stringlab {
namespace {

using Item = Feed::Item;

struct OwnFunction {
    const Outline::Function* source;
    std::vector<OwnParameter> parameters;
    OwnParameter result;
    Lines calls;
    bool is_helper = false;

    std::ptrdiff_t strings() const {
        return std::ranges::count_if(parameters, &OwnParameter::is_string);
    }
    bool is_constructor() const { return source->name == source->owner; }
};

bool is_fed(const OwnParameter& parameter) {
    return parameter.is_string() || parameter.kind == OwnParameter::Kind::number;
}

/// Those that build its tables, and then the search.
using OwnFunctions = std::vector<const OwnFunction*>;

/// Writes the statements of an entry. The search gets the tables in the order in which they are
/// built.
class CallWriter {
public:
    std::string write(const OwnFunctions& functions) {
        const OwnFunction& search = *functions.back();
        const Outline::Function& source = *search.source;
        const bool constructs = functions.front()->is_constructor();
        if (!source.owner.empty()) {
            const std::string arguments = constructs ? arguments_of(*functions.front()) : "";
            code_ += fmt::format("{}{} lab_object{};", source.scope, source.owner, arguments);
        }
        for (const OwnFunction* function : functions) {
            if (function != &search && !function->is_constructor()) prepare(*function);
        }
        slot_ = 0;
        keep(search.result, call_of(search));
        return code_ + afterwards_;
    }

private:
    std::string call_of(const OwnFunction& function) {
        const Outline::Function& source = *function.source;
        return (source.owner.empty() ? source.scope : "lab_object.") + source.name +
               arguments_of(function);
    }

    void prepare(const OwnFunction& function) {
        using enum OwnParameter::Kind;
        const std::string call = call_of(function);
        const OwnParameter& result = function.result;
        if (!is_among(result.kind, std::array{array, list, table})) {
            code_ += call + ';';
            return;
        }
        const std::string& name = places_.emplace_back(fmt::format("lab_place{}", ++slot_));
        code_ +=
            fmt::format("{}{} {} = {};", result.type, result.kind == array ? "*" : "", name, call);
    }

    std::string arguments_of(const OwnFunction& function) {
        Lines arguments;
        for (const OwnParameter& parameter : function.parameters) {
            arguments.push_back(is_fed(parameter) ? fed(parameter) : place(parameter, ++slot_));
        }
        return '(' + join(arguments, ", ") + ')';
    }

    std::string fed(const OwnParameter& parameter) {
        const int index = items_++;
        if (!parameter.is_string()) return fmt::format("lab_number({})", index);
        const char* declaration = parameter.kind == OwnParameter::Kind::string
                                      ? "{0} lab_{1}(lab_string({1}));"
                                      : "{0}* lab_{1} = ({0}*)lab_string({1});";
        code_ += fmt::format(fmt::runtime(declaration), parameter.type, index);
        return fmt::format("lab_{}", index);
    }

    std::string place(const OwnParameter& parameter, std::size_t slot) {
        using enum OwnParameter::Kind;
        if (slot <= places_.size()) return places_[slot - 1];
        if (parameter.kind == array || parameter.kind == reference) {
            return places_.emplace_back(fmt::format("{0}({1}*)lab_array({2}, sizeof({1}))",
                                                    parameter.kind == array ? "" : "*",
                                                    parameter.type, slot));
        }
        const std::string name = fmt::format("lab_place{}", slot);
        code_ += parameter.type + name + ';';
        if (parameter.kind == list) afterwards_ += keeping(slot, name);
        return places_.emplace_back(name);
    }

    static std::string keeping(std::size_t slot, const std::string& list) {
        return fmt::format("for (auto lab_each : {}) lab_keep({}, lab_each);", list, slot);
    }

    void keep(const OwnParameter& result, const std::string& call) {
        switch (result.kind) {
            using enum OwnParameter::Kind;
            case number: code_ += fmt::format("lab_keep(0, {});", call); break;
            case list: code_ += keeping(0, call); break;
            case c_string: code_ += fmt::format("lab_keep_place({});", call); break;
            case array:
                code_ += fmt::format("lab_keep_array({}, sizeof({}));", call, result.type);
                break;
            default: code_ += call + ';';
        }
    }

    std::string code_;
    std::string afterwards_;
    int items_ = 0;
    std::size_t slot_ = 0;
    Lines places_;
};

/// A parameter that is fed, and what it may be given.
struct Choice {
    const OwnParameter* parameter;
    std::vector<Item> items;
};

struct Guess {
    std::vector<Item> items{};
    int doubt = 0;
};

/// A name counts most, and then that a length follows its string and is not given twice. Some books
/// call the text's length m.
int doubt_about(Item item, const OwnParameter& parameter, const std::vector<Item>& before) {
    const auto is_length = [](Item each) { return each == Item::m || each == Item::n; };
    const int repeat = is_length(item) && is_among(item, before) ? 4 : 0;
    if (const auto likely = parameter.likely_item()) {
        return repeat + (item == *likely ? 0 : is_length(item) && is_length(*likely) ? 1 : 6);
    }
    if (parameter.is_string()) return 0;
    if (!is_length(item)) return 3;
    const Item string = item == Item::m ? Item::pattern : Item::text;
    return repeat + (!before.empty() && before.back() == string ? 0 : 1);
}

std::vector<Guess> guesses_for(const std::vector<Choice>& choices, std::size_t most) {
    std::vector<Guess> guesses(1);
    for (const auto& [parameter, items] : choices) {
        std::vector<Guess> longer;
        for (const Guess& guess : guesses) {
            for (const Item item : items) {
                Guess& next = longer.emplace_back(guess);
                next.doubt += doubt_about(item, *parameter, guess.items);
                next.items.push_back(item);
            }
        }
        std::ranges::stable_sort(longer, {}, [](const Guess& guess) { return guess.doubt; });
        longer.resize(std::min(longer.size(), most));
        guesses = std::move(longer);
    }
    return guesses;
}

/// A constant is shown with its value.
std::string title_of(const OwnFunctions& functions, const Guess& guess) {
    Lines calls;
    auto item = guess.items.begin();
    for (const OwnFunction* function : functions) {
        Lines names;
        for (const OwnParameter& parameter : function->parameters) {
            names.push_back(parameter.name.empty() ? "_" : parameter.name);
            if (!is_fed(parameter) || *item++ < Item::zero) continue;
            names.back() += fmt::format(" = {}", Feed::number(item[-1], "", ""));
        }
        calls.push_back(fmt::format("{}({})", function->source->name, join(names, ", ")));
    }
    return join(calls, "; ");
}

std::vector<OwnEntry::Way> ways_of(const OwnFunctions& functions) {
    constexpr std::size_t most_ways = 8;
    const OwnFunction& search = *functions.back();
    std::vector<Guess> guesses;
    for (const bool is_text_first : {true, false}) {
        std::vector<Choice> choices;
        bool is_text = is_text_first;
        for (const OwnFunction* function : functions) {
            // Before a search that takes both strings, a table is built from the pattern.
            const bool takes_pattern = function != &search && search.strings() == 2;
            for (const OwnParameter& parameter : function->parameters) {
                if (!is_fed(parameter)) continue;
                Choice& choice = choices.emplace_back(Choice{&parameter, {}});
                if (takes_pattern) {
                    choice.items = {parameter.is_string() ? Item::pattern : Item::m};
                } else if (parameter.is_string()) {
                    choice.items = {std::exchange(is_text, !is_text) ? Item::text : Item::pattern};
                } else {
                    choice.items = {Item::n, Item::m, Item::zero, Item::prime, Item::alphabet};
                }
            }
        }
        for (Guess& guess : guesses_for(choices, most_ways / 2)) {
            guesses.push_back(std::move(guess));
        }
    }
    std::ranges::stable_sort(guesses, {}, [](const Guess& guess) { return guess.doubt; });
    return mapped<OwnEntry::Way>(guesses, [&](const Guess& guess) {
        return OwnEntry::Way{{.items = guess.items}, title_of(functions, guess)};
    });
}

OwnEntry entry_of(OwnFunctions functions, const OwnFunction& search) {
    functions.push_back(&search);
    return {search.source->name, CallWriter().write(functions), ways_of(functions), search.calls};
}

bool is_called_among(const OwnFunction& function, const std::vector<OwnFunction>& functions) {
    return std::ranges::any_of(functions, [&](const OwnFunction& other) {
        return &other != &function && is_among(function.source->name, other.calls);
    });
}

/// Those that take a string and nothing that the judge cannot give. A search stands after its
/// helpers, so the last come first.
std::vector<OwnFunction> functions_with_strings(const Outline& outline, const Exercise& exercise) {
    const Outline header(read_file(exercise.header()));
    constexpr std::size_t most_functions = 100;
    std::vector<OwnFunction> functions;
    for (const auto* list : {&outline.functions, &outline.others}) {
        for (const Outline::Function& each : *list) {
            const bool is_a_table =
                each.name != "find_all" &&
                std::ranges::count(header.functions, each.name, &Outline::Function::name) > 0;
            if (!each.has_body && each.owner.empty()) continue;
            OwnFunction function{&each, parameters_of(each, outline), result_of(each, outline),
                                 code_words(each.body)};
            if (function.strings() == 0 || (is_a_table && function.strings() > 1) ||
                contains(each.result, "template") ||
                std::ranges::count(function.parameters, OwnParameter::Kind::other,
                                   &OwnParameter::kind) > 0) {
                continue;
            }
            if (functions.size() < most_functions) functions.push_back(std::move(function));
        }
    }
    std::ranges::stable_sort(functions, {}, [](const OwnFunction& function) {
        return -std::int64_t(function.source->line);
    });
    for (OwnFunction& function : functions) {
        function.is_helper = is_called_among(function, functions);
    }
    std::ranges::stable_sort(functions, {}, &OwnFunction::is_helper);
    return functions;
}

/// It takes one string, and it is for the caller of the search to call it.
bool may_prepare(const OwnFunction& function, const OwnFunction& search) {
    return &function != &search && function.strings() == 1 &&
           function.source->owner == search.source->owner &&
           !is_among(function.source->name, search.calls) &&
           (search.strings() == 2 || function.source->line < search.source->line ||
            function.is_constructor());
}

}  // namespace

std::vector<OwnEntry> function_entries(const Outline& outline, const Exercise& exercise,
                                       const Admission& /*admission*/) {
    constexpr std::size_t most_entries = 10;
    if (!exercise.is_matcher()) return {};
    const std::vector<OwnFunction> functions = functions_with_strings(outline, exercise);
    std::vector<OwnEntry> entries;
    std::vector<OwnEntry> prepared;
    for (const OwnFunction& search : functions) {
        if (search.strings() > 2 || search.is_constructor()) continue;
        if (search.strings() == 2) entries.push_back(entry_of({}, search));
        OwnFunctions builders;
        for (const OwnFunction& other : functions) {
            if (prepared.size() >= most_entries || !may_prepare(other, search)) continue;
            if (!other.is_helper) builders.push_back(&other);
            prepared.push_back(entry_of({&other}, search));
        }
        if (builders.size() < 2 || search.strings() < 2) continue;
        std::ranges::stable_sort(builders, {},
                                 [](const OwnFunction* one) { return one->source->line; });
        prepared.push_back(entry_of(builders, search));
    }
    entries.insert(entries.end(), prepared.begin(), prepared.end());
    entries.resize(std::min(entries.size(), most_entries));
    return entries;
}

std::string function_sentence(const OwnReading& reading) {
    const std::string answer = answer_in_words(reading.answer);
    const int slot = reading.answer.field.slot;
    return tr("I took `{}` as your search: {:s}, and {:s}.", reading.title,
              is_text_first(reading.feed) ? tr("text first") : tr("pattern first"),
              slot == Field::printed ? tr("it prints {:s}", answer)
              : slot == 0            ? tr("it returns {:s}", answer)
                                     : tr("it fills a parameter with {:s}", answer));
}

}  // namespace stringlab
