#include "audit/verify/samples.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "core/draw/layout.hpp"
#include "core/source/own_headers.hpp"
#include "core/views/check_text.hpp"

namespace stringlab {
namespace {

Lines values_after(const std::string& text, std::string_view lead) {
    Lines values;
    for (const std::string& line : split(text, '\n')) {
        if (line.starts_with(lead)) {
            values.emplace_back(trim(std::string_view(line).substr(lead.size())));
        }
    }
    return values;
}

}  // namespace

Lines Sample::complaints(const CheckResult& result) const {
    // The file's name must not be what says it.
    constexpr Style unwrapped{false, 10'000};
    const std::string feedback = replace_all(check_text(result, unwrapped), source.name, "FILE");
    Lines problems;
    if (result.verdict() != verdict) {
        problems.push_back(fmt::format("{} should get {}:", source.name, name_of(verdict)));
    }
    for (const std::string& words : says) {
        if (!contains(feedback, words)) {
            problems.push_back(fmt::format("{} should be told \"{}\":", source.name, words));
        }
    }
    for (const std::string& words : never_says) {
        if (contains(feedback, words)) {
            problems.push_back(fmt::format("{} should not be told \"{}\":", source.name, words));
        }
    }
    if (!problems.empty()) append_lines(problems, indented(split(feedback, '\n')));
    return problems;
}

std::vector<Sample> samples_of(const Kit& kit, const Exercise& exercise) {
    std::vector<Sample> samples;
    for (const fs::path& path : list_folder(kit.find("testdata/submissions/" + exercise.id))) {
        if (path.extension() != ".cpp" && path.extension() != ".c") continue;
        Source source = read_submission(path);
        source.name = path.filename();
        const Lines expected = values_after(source.text(), "// expect:");
        const auto verdict =
            expected.size() == 1 ? from_name<Verdict>(expected.front()) : std::nullopt;
        if (!verdict) {
            throw UsageError(path.string() + " needs one line such as `// expect: wrong-answer`");
        }
        samples.push_back({source, *verdict, values_after(source.text(), "// says:"),
                           values_after(source.text(), "// never says:")});
    }
    return samples;
}

std::vector<Sample> solutions_of(const Kit& kit, const Exercise& exercise) {
    std::vector<Sample> solutions;
    const auto add = [&](const std::string& variant) {
        const fs::path path = kit.solution(exercise, variant);
        solutions.push_back({{path.filename(), read_file(path)}, Verdict::accepted, {}});
    };
    add("");
    for (const Variant& variant : exercise.variants) add(variant.name);
    return solutions;
}

}  // namespace stringlab
