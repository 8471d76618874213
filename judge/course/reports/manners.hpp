// What an instructor is told of the ways in which the files are written.
#pragma once

#include <vector>

#include "course/reports/class_report.hpp"

namespace stringlab {

/// A note for each file that another setting would have judged, with the keys of that setting.
Notes not_admitted_notes(const GradedClass& graded, const StudentMarks& student);

Remarks files_not_admitted(const GradedClass& graded, const std::vector<StudentMarks>& students);
/// Who was judged on the first match or on the count.
Remarks lesser_reports(const GradedClass& graded, const std::vector<StudentMarks>& students);

}  // namespace stringlab
