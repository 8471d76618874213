#include "course/reports/class_report.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <numeric>

#include "base/csv_file.hpp"
#include "base/draft.hpp"
#include "base/json.hpp"
#include "base/unicode.hpp"
#include "core/source/own_headers.hpp"
#include "core/views/check_text.hpp"
#include "core/views/page.hpp"
#include "course/reports/manners.hpp"
#include "course/reports/texts.hpp"

namespace stringlab {
namespace {

/// Where class.html takes what is too long to render at once. Users' text cannot hold a "<".
constexpr std::string_view rows_mark = "<!--rows-->";
constexpr std::string_view students_mark = "<!--students-->";

constexpr std::size_t most_mistakes = 20;
constexpr std::size_t most_names_in_a_mistake = 12;
constexpr std::size_t most_code_bytes = 32'000;

long percent(std::size_t part, std::size_t whole) {
    return whole == 0 ? 0
                      : std::lround(100.0 * static_cast<double>(part) / static_cast<double>(whole));
}

std::string shown_score(std::optional<double> score) {
    return score ? mark_text(*score) : "?";
}

Json rate_data(const std::string& name, std::size_t passes, std::size_t attempted) {
    return {{"label", name}, {"passes", passes}, {"percent", percent(passes, attempted)}};
}

Json code_data(const fs::path& file, const OutFolder& out) {
    std::string text = Source{"", read_file(file)}.text();
    const bool cut = text.size() > most_code_bytes;
    if (cut) text.resize(most_code_bytes);
    const Lines lines = split(text, '\n');
    std::string numbers;
    for (std::size_t line = 1; line <= lines.size(); ++line) numbers += std::to_string(line) + '\n';
    return {{"header", is_header_name(file) ? file.filename().string() : ""},
            {"text", text},
            {"numbers", numbers},
            {"rest", cut ? file.lexically_relative(out.root()).string() : ""}};
}

/// Empty for all the positions.
std::string lesser_report(const ExerciseMark& mark) {
    return mark.reports == Reports::positions ? "" : name_of(mark.reports);
}

Json remarks_data(const std::vector<Remarks>& remarks) {
    Json groups = Json::array();
    for (const auto& [heading, lines] : remarks) {
        if (!lines.empty()) groups.push_back({{"heading", heading}, {"lines", lines}});
    }
    return groups;
}

class ReportData {
public:
    ReportData(const GradedClass& graded, const Statistics& statistics)
        : graded_(graded), statistics_(statistics), ids_(graded.record.assignment.exercises) {}

    Json page(const std::vector<Remarks>& remarks) const;
    Json row(const StudentMarks& student) const;
    Json section(const GradedStudent& student) const;

private:
    std::string anchor(const StudentRecord* student, const std::string& id = "") const {
        return fmt::format("s{}{}", student - graded_.record.students.data() + 1,
                           id.empty() ? "" : '-' + id);
    }
    Json links(const Students& students, const std::string& id, std::size_t most) const;
    Json notes() const;
    Json rates(const std::string& id) const;
    Json mistakes() const;
    Json identical() const;

    const GradedClass& graded_;
    const Statistics& statistics_;
    const Lines& ids_;
};

Json ReportData::page(const std::vector<Remarks>& remarks) const {
    const ClassRecord& record = graded_.record;
    const std::vector<double> totals = statistics_.totals();
    const std::size_t count = totals.size();
    const auto unjudged = static_cast<std::size_t>(std::ranges::count_if(
        statistics_.marks(),
        [](const StudentMarks& marks) { return !marks.total() && !marks.is_unread(); }));
    Json data{{"title", graded_.title()},
              {"size", counted(record.students.size(), "student") + ", " +
                           counted(ids_.size(), "exercise")},
              {"max_score", mark_text(graded_.max_score())},
              {"seed", record.assignment.seed.value_or(0)},
              {"version", STRINGLAB_VERSION},
              {"compilers", in_words(record.compilers)},
              {"is_served", record.is_served},
              {"missing_protections", in_words(record.missing_protections)},
              {"unjudged", unjudged == 0 ? "" : counted(unjudged, "student")},
              {"remarks", remarks_data(remarks)},
              {"notes", notes()},
              {"mistakes", mistakes()},
              {"identical", identical()}};
    for (const char* list : {"remarks", "notes", "mistakes", "identical"}) {
        data[std::string("has_") + list] = !data[list].empty();
    }
    data["note_count"] = counted(data["notes"].size(), "note");
    constexpr std::size_t most_notes_shown_at_first = 10;
    data["few_notes"] = data["notes"].size() <= most_notes_shown_at_first;
    if (count > 0) {
        data["mean"] = mark_text(std::accumulate(totals.begin(), totals.end(), 0.0) /
                                 static_cast<double>(count));
        data["median"] = mark_text((totals[(count - 1) / 2] + totals[count / 2]) / 2);
    }
    for (const std::string& id : ids_) data["exercises"].push_back(rates(id));
    return data;
}

Json ReportData::links(const Students& students, const std::string& id, std::size_t most) const {
    Json names = Json::array();
    for (const StudentRecord* student : students) {
        if (names.size() == most) break;
        names.push_back({{"name", student->identity.name}, {"anchor", anchor(student, id)}});
    }
    const std::size_t more = students.size() - names.size();
    return {{"links", names}, {"more", more == 0 ? "" : with_commas(more)}};
}

Json ReportData::notes() const {
    Json list = Json::array();
    for (const auto& [student, note] : all_notes(graded_.record)) {
        list.push_back(
            {{"kind", name_of(note->kind)},
             {"text", note->text},
             {"who", links(student == nullptr ? Students{} : Students{student}, "", 1)}});
    }
    return list;
}

Json ReportData::rates(const std::string& id) const {
    const Exercise& exercise = graded_.kit.exercise(id);
    const PassRates passed = statistics_.pass_rates(exercise);
    Json stages = Json::array();
    for (std::size_t i = 0; i < exercise.stages.size(); ++i) {
        stages.push_back(
            rate_data(exercise.stages[i].name, passed.stage_passes[i], passed.attempted));
    }
    const auto attempted = static_cast<double>(std::max<std::size_t>(passed.attempted, 1));
    return {{"id", id},
            {"points", mark_text(graded_.max_score(id))},
            {"attempted", passed.attempted},
            {"mean", mark_text(passed.score_sum / attempted)},
            {"accepted", rate_data("", passed.accepted, passed.attempted)},
            {"stages", stages}};
}

Json ReportData::mistakes() const {
    Json list = Json::array();
    for (const CommonMistake& mistake : statistics_.mistakes()) {
        if (list.size() == most_mistakes) break;
        list.push_back(
            {{"count", mistake.students.size()},
             {"exercise", mistake.exercise},
             {"stage", mistake.stage},
             {"status", name_of(mistake.verdict)},
             {"sentence", mistake.sentence},
             {"who", links(mistake.students, mistake.exercise, most_names_in_a_mistake)}});
    }
    return list;
}

Json ReportData::identical() const {
    Json list = Json::array();
    for (const IdenticalFiles& group : identical_files(graded_)) {
        list.push_back({{"exercise", group.exercise},
                        {"is_reference", group.is_reference},
                        {"who", links(group.students, group.exercise, group.students.size())}});
    }
    return list;
}

Json ReportData::row(const StudentMarks& student) const {
    Json cells = Json::array();
    for (const ExerciseMark& mark : student.exercises) {
        cells.push_back({{"score", shown_score(mark.score)},
                         {"status", mark.status()},
                         {"reports", lesser_report(mark)},
                         {"handed_in", mark.verdict.has_value()},
                         {"absent", mark.score == 0.0 ? "–" : shown_score(mark.score)},
                         {"anchor", anchor(student.record, ids_[cells.size()])}});
    }
    const StudentRecord& record = *student.record;
    return {{"anchor", anchor(&record)},
            {"id", record.identity.id == record.identity.name ? "" : record.identity.id},
            {"name", record.identity.name},
            {"late", record.late},
            {"total", shown_score(student.total())},
            {"cells", cells}};
}

Json ReportData::section(const GradedStudent& student) const {
    const StudentRecord& record = student.record();
    Json data{{"anchor", anchor(&record)},
              {"name", display_name(record.identity)},
              {"late", record.late},
              {"total", shown_score(student.marks.total())},
              {"max_score", mark_text(graded_.max_score())},
              {"notes", Json::array()}};
    for (const std::string& line : adjustment_lines(record)) {
        data["notes"].push_back({{"text", line}});
    }
    for (const Notes& notes : {record.notes, not_admitted_notes(graded_, student.marks)}) {
        for (const Note& note : notes) data["notes"].push_back({{"text", note.text}});
    }
    for (std::size_t i = 0; i < ids_.size(); ++i) {
        const CheckResult& result = student.results[i];
        const ExerciseMark& mark = student.marks.exercises[i];
        Json entry{{"anchor", anchor(&record, ids_[i])},
                   {"id", ids_[i]},
                   {"status", mark.status()},
                   {"score", shown_score(mark.score)},
                   {"points", mark_text(result.max_score())}};
        if (const FileRecord* file = student.file(result)) {
            const fs::path source = graded_.out.source(record, ids_[i]);
            entry["file"] = {
                {"path", file->path},
                {"verdict", check_text(result, {})},
                {"source", shell_word(source.lexically_relative(graded_.out.root()).string())},
                {"code", Json::array()}};
            for (const fs::path& path : graded_.out.source_files(record, ids_[i])) {
                entry["file"]["code"].push_back(code_data(path, graded_.out));
            }
        }
        data["work"].push_back(std::move(entry));
    }
    return data;
}

}  // namespace

void write_class_report(const GradedClass& graded, const Statistics& statistics,
                        const std::vector<Remarks>& remarks) {
    const ReportData data(graded, statistics);
    const std::string page = render_page(graded.kit, "course/pages/class.html", data.page(remarks));
    const std::size_t rows = page.find(rows_mark);
    const std::size_t students = page.find(students_mark);

    Draft report(graded.out.report());
    report.append(page.substr(0, rows));
    for (const StudentMarks& student : statistics.marks()) {
        report.append(render_page(graded.kit, "course/pages/class-row.html", data.row(student)));
    }
    report.append(page.substr(rows, students - rows));
    for (const StudentRecord& student : graded.record.students) {
        report.append(render_page(graded.kit, "course/pages/class-student.html",
                                  data.section(graded.load(student))));
    }
    report.append(page.substr(students));
    report.commit();
}

}  // namespace stringlab
