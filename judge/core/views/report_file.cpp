#include "core/views/report_file.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/text.hpp"
#include "core/source/own_headers.hpp"

namespace stringlab {

void require_fit_for_report(const fs::path& report, const std::vector<fs::path>& inputs) {
    std::error_code missing;
    const auto is_report = [&](const fs::path& input) {
        return fs::equivalent(input, report, missing);
    };
    const std::string extension = ascii_lower(report.extension().string());
    const bool is_code = extension == ".cpp" || extension == ".c" || is_header_name(report);
    if (is_code || std::ranges::any_of(inputs, is_report)) {
        throw UsageError(tr("will not write a report over {}", report.string()));
    }
    if (report.empty() || fs::is_directory(report, missing)) {
        throw UsageError(tr("a report needs the name of a file, not '{}'", report.string()));
    }
}

}  // namespace stringlab
