#include "course/reports/publish.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/stop.hpp"
#include "base/unicode.hpp"
#include "course/gradebook/fill.hpp"
#include "course/reports/class_report.hpp"
#include "course/reports/feedback_zip.hpp"
#include "course/reports/manners.hpp"
#include "course/reports/results_file.hpp"
#include "course/reports/texts.hpp"
#include "course/terms/settling.hpp"

namespace stringlab {
namespace {

/// A heading and the first few lines. notes.txt has them all.
std::string remarks_paragraph(const std::string& heading, const Lines& lines, const Style& style) {
    constexpr std::size_t most_shown = 8;
    if (lines.empty()) return "";
    std::string text = '\n' + style.paint(Tone::warning, heading) + '\n';
    for (std::size_t i = 0; i < std::min(lines.size(), most_shown); ++i) {
        const char* margin = "  ";
        for (const std::string& line : wrap(clipped(lines[i], 3 * style.width), style.width - 4)) {
            text += std::exchange(margin, "    ") + line + '\n';
        }
    }
    if (lines.size() <= most_shown) return text;
    return text + fmt::format("  ... and {} more in notes.txt\n", lines.size() - most_shown);
}

std::string rates_table(const GradedClass& graded, const Statistics& statistics) {
    const Lines& ids = graded.record.assignment.exercises;
    std::size_t width = 0;
    for (const std::string& id : ids) width = std::max(width, id.size());
    std::string text;
    for (const std::string& id : ids) {
        const PassRates rates = statistics.pass_rates(graded.kit.exercise(id));
        text += fmt::format("  {}  {:>4} accepted of {} attempted\n", padded(id, width),
                            rates.accepted, rates.attempted);
    }
    return text;
}

std::string output_line(const fs::path& path, const std::string& what, const OutFolder& out) {
    return fmt::format("  {:<23}{}\n", path.lexically_relative(out.root()).string(), what);
}

std::string outputs_paragraph(const OutFolder& out) {
    return "\nIn " + printable_line(out.root().string()) + ":\n" +
           output_line(out.report(), "open this first", out) +
           output_line(out.marks(), "for a spreadsheet; results.json has every detail", out) +
           output_line(out.root() / "feedback/", "a file for each student", out) +
           output_line(out.feedback_zip(), "the same, to upload in one go", out) +
           output_line(out.root() / "sources/", "for Dolos or JPlag", out);
}

Lines judge_faults(const GradedStudent& student) {
    Lines faults;
    for (const CheckResult& result : student.results) {
        const auto fault = result.judge_fault();
        if (!fault) continue;
        faults.push_back(fmt::format("{}, {}: {}", display_name(student.record().identity),
                                     result.exercise, *fault));
    }
    return faults;
}

Remarks unread_work(const std::vector<StudentMarks>& students) {
    Remarks unread{
        "These have no mark, since their work could not be read. Look at it, and use "
        "--adjustments:"};
    for (const StudentMarks& student : students) {
        if (student.is_unread()) unread.lines.push_back(display_name(student.record->identity));
    }
    return unread;
}

Remarks adjusted_marks(const ClassRecord& record) {
    Remarks adjusted{"Penalties, and marks that you set:"};
    for (const StudentRecord& student : record.students) {
        for (const std::string& line : adjustment_lines(student)) {
            adjusted.lines.push_back(display_name(student.identity) + ": " + line);
        }
    }
    return adjusted;
}

std::string notes_file(const std::vector<Remarks>& groups) {
    Lines paragraphs;
    for (const auto& [heading, lines] : groups) {
        if (!lines.empty()) paragraphs.push_back(heading + "\n  " + join(lines, "\n  ") + '\n');
    }
    return paragraphs.empty() ? "Nothing needs a look.\n" : join(paragraphs, "\n");
}

}  // namespace

Publisher::Publisher(const PublishOptions& options, const ClassRecord& record) : options_(options) {
    if (!options.gradebook) return;
    worksheet_ = read_worksheet(*options.gradebook, options.columns, record.assignment.title);
    const std::vector<Claim> claims = claims_of(record);
    const auto placements = place_in_rows(ListIndex(worksheet_->list()), claims);
    const auto is_stranger = [](const Placement& placement) {
        return placement.rows.empty() && placement.suspects.empty();
    };
    if (claims.empty() || !std::ranges::all_of(placements, is_stranger)) return;
    throw UsageError(fmt::format(
        "{} has none of these students. It begins with {}, and the class with {}. Is it the "
        "gradebook of this assignment? --id-column names another column.",
        options.gradebook->string(), display_name(worksheet_->list().members.front()),
        display_name(claims.front().identity)));
}

WrittenGrades Publisher::written_before(const GradedClass& graded) const {
    const OutFolder& out = graded.out;
    WrittenGrades written = WrittenGrades::read(out.written_grades());
    if (fs::exists(out.written_grades()) || !fs::exists(out.gradebook())) return written;
    try {
        written.add_all(
            read_worksheet(out.gradebook(), options_.columns, graded.record.assignment.title));
    } catch (const UsageError&) {
        return {};  // It was another gradebook.
    }
    return written;
}

std::string Publisher::fill_in_gradebook(const GradedClass& graded,
                                         const std::vector<StudentMarks>& students,
                                         Lines& remarks) const {
    const OutFolder& out = graded.out;
    const fs::path path = !worksheet_                              ? fs::path()
                          : worksheet_->listed.sheet.is_workbook() ? out.workbook()
                                                                   : out.gradebook();
    for (const fs::path& other : {out.gradebook(), out.workbook()}) {
        if (other == path || !fs::exists(other)) continue;
        remarks.push_back(other.filename().string() +
                          " is from an earlier run. Give it with --gradebook to fill it in again.");
    }
    if (!worksheet_) return "";
    std::vector<Mark> marks;
    for (const StudentMarks& student : students) {
        marks.push_back({student.record->identity, student.total(), marks_in_brief(graded, student),
                         student.record->clues, student.is_unread()});
    }
    WrittenGrades written = written_before(graded);
    const FilledGradebook filled =
        fill_gradebook(*worksheet_, marks, graded.max_score(), written, options_.keep_existing);
    // First, so that no grade of ours is ever taken for one that was set by hand.
    written.write(out.written_grades());
    write_file(path, filled.bytes, Durability::survives_power_cut);
    remarks.insert(remarks.end(), filled.remarks.begin(), filled.remarks.end());
    const double maximum = worksheet_->grades.front().maximum.value_or(graded.max_score());
    return output_line(
        path,
        fmt::format("to upload: {} under '{}', out of {}", counted(filled.rows_filled, "mark"),
                    printable_line(worksheet_->grade_heading), mark_text(maximum)),
        out);
}

Publisher::Outcome Publisher::publish(const GradedClass& graded, const Style& style) const {
    const InLanguage of_reports(english);
    const OutFolder& out = graded.out;
    Remarks faults{
        graded.record.is_served
            ? "These have no verdict yet, and so no mark. Prepare the files again later."
            : "The judge failed on these, so they have no mark. Run 'grade' again to retry them."};
    out.tidy(graded.record);
    Statistics statistics;
    ResultsFile results(graded);
    for (const StudentRecord& record : graded.record.students) {
        throw_if_stopped();
        const GradedStudent student = graded.load(record);
        statistics.add(student);
        results.add(student);
        update_file(out.feedback(record), feedback_text(graded, student));
        std::ranges::copy(judge_faults(student), std::back_inserter(faults.lines));
    }
    write_file(out.marks(), marks_csv(graded, statistics.marks(), options_.decimal_comma),
               Durability::survives_power_cut);
    write_file(out.assignment(), assignment_text(graded.record.assignment, graded.kit),
               Durability::survives_power_cut);

    Remarks gradebook{"In the gradebook:"};
    const std::string gradebook_line =
        fill_in_gradebook(graded, statistics.marks(), gradebook.lines);
    Remarks files{"In what was handed in:"};
    for (const ClassNote& note : all_notes(graded.record)) files.lines.push_back(note.line());
    std::vector<Remarks> remarks{
        faults,
        unread_work(statistics.marks()),
        files_not_admitted(graded, statistics.marks()),
        lesser_reports(graded, statistics.marks()),
        gradebook,
        {"In the feedback:",
         write_feedback_zip(graded, worksheet_ ? &worksheet_->list() : nullptr)},
        adjusted_marks(graded.record)};
    write_class_report(graded, statistics, remarks);
    remarks.push_back(files);
    write_file(out.notes(), notes_file(remarks));
    // Last, so that whoever waits for it finds the rest in place.
    results.commit();

    std::string summary =
        style.paint(Tone::strong, counted(graded.record.students.size(), "student") + ", out of " +
                                      mark_text(graded.max_score()) + " points") +
        '\n' + rates_table(graded, statistics);
    for (const auto& [heading, lines] : remarks) {
        summary += remarks_paragraph(heading, lines, style);
    }
    return {summary + outputs_paragraph(out) + gradebook_line, faults.lines.empty()};
}

}  // namespace stringlab
