#include "core/views/junit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "base/unicode.hpp"
#include "core/draw/layout.hpp"
#include "core/views/check_text.hpp"
#include "core/views/translated_result.hpp"

namespace stringlab {
namespace {

std::string xml_text(std::string_view raw) {
    std::string text = replace_all(printable(raw), "&", "&amp;");
    text = replace_all(replace_all(std::move(text), "<", "&lt;"), ">", "&gt;");
    return replace_all(std::move(text), "\"", "&quot;");
}

/// The child of its test case; empty if it passed.
std::string junit_element(const StageResult& stage) {
    if (stage.verdict == Verdict::accepted) return "";
    if (stage.verdict == Verdict::judge_error) return "error";
    return stage.optional && stage.verdict == Verdict::not_written ? "skipped" : "failure";
}

std::string junit_case(const CheckResult& result, const StageResult& stage) {
    const std::string start_tag = fmt::format(R"(    <testcase name="{}" classname="{}" time="0")",
                                              xml_text(stage.name), xml_text(result.exercise));
    const std::string element = junit_element(stage);
    if (element.empty()) return start_tag + "/>\n";
    const Lines details =
        stage.verdict == Verdict::compile_error ? result.compiler_output : failure_lines(stage);
    const std::string type = element == "skipped" ? "" : " type=\"" + name_of(stage.verdict) + '"';
    return fmt::format("{0}>\n      <{1}{2} message=\"{3}\">{4}</{1}>\n    </testcase>\n",
                       start_tag, element, type, xml_text(stage.message),
                       xml_text(as_text(details)));
}

}  // namespace

std::string junit_xml(const std::vector<CheckResult>& results) {
    std::string xml =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"stringlab\">\n";
    for (const CheckResult& stored : results) {
        const CheckResult result = in_readers_language(stored);
        const auto count = [&result](std::string_view element) {
            return std::ranges::count(result.stages, element, junit_element);
        };
        xml +=
            fmt::format(
                R"(  <testsuite name="{}" tests="{}" failures="{}" errors="{}" skipped="{}" time="0">)",
                xml_text(result.exercise), result.stages.size(), count("failure"), count("error"),
                count("skipped")) +
            '\n';
        for (const StageResult& stage : result.stages) xml += junit_case(result, stage);
        xml += "  </testsuite>\n";
    }
    return xml + "</testsuites>\n";
}

}  // namespace stringlab
