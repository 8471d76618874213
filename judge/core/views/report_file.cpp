#include "core/views/report_file.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/ranges.hpp"

namespace stringlab {

void require_fit_for_report(const fs::path& report, const std::vector<fs::path>& inputs) {
    std::error_code missing;
    const auto is_report = [&](const fs::path& input) {
        return fs::equivalent(input, report, missing);
    };
    if (report.extension() == ".cpp" || ranges::any_of(inputs, is_report)) {
        throw UsageError(tr("will not write a report over {}", report.string()));
    }
    if (report.empty() || fs::is_directory(report, missing)) {
        throw UsageError(tr("a report needs the name of a file, not '{}'", report.string()));
    }
}

}  // namespace stringlab
