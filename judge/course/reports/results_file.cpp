#include "course/reports/results_file.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

#include "base/json.hpp"
#include "core/verdict/result_json.hpp"
#include "core/views/translated_result.hpp"
#include "course/reports/manners.hpp"

namespace stringlab {
namespace {

constexpr int results_format = 1;

Json score_json(std::optional<double> score) {
    return score ? json_number(*score) : Json(nullptr);
}

Json notes_json(const Notes& notes) {
    Json json = Json::array();
    for (const Note& note : notes) {
        json.push_back({{"kind", name_of(note.kind)}, {"text", note.text}});
    }
    return json;
}

Json terms_json(const GradedClass& graded, const std::string& id) {
    const Terms& terms = graded.record.assignment.terms(id);
    Json json{{"id", id},
              {"max_score", json_number(graded.max_score(id))},
              {"cpu_seconds", json_number(terms.limits.cpu_ms / 1000.0)},
              {"memory_mib", terms.limits.memory_mib},
              {"judge_counts", !std::isinf(terms.tolerance.value_or(1))}};
    if (terms.tolerance && !std::isinf(*terms.tolerance)) json["tolerance"] = *terms.tolerance;
    const Admission& admission = terms.admission;
    json["forms"] = admission.forms;
    json["languages"] = admission.languages;
    json["reports"] = name_of(admission.reports);
    if (!admission.input.empty()) json["input"] = admission.input;
    if (!admission.output.empty()) json["output"] = admission.output;
    return json;
}

}  // namespace

ResultsFile::ResultsFile(const GradedClass& graded)
    : graded_(graded), draft_(graded.out.results()) {
    const ClassRecord& record = graded.record;
    Json head{{"format", results_format},
              {"version", STRINGLAB_VERSION},
              {"title", record.assignment.title},
              {"seed", record.assignment.seed.value_or(0)},
              {"max_score", json_number(graded.max_score())},
              {"compilers", record.compilers},
              {"missing_protections", record.missing_protections},
              {"notes", notes_json(record.notes)}};
    for (const std::string& id : record.assignment.exercises) {
        head["exercises"].push_back(terms_json(graded, id));
    }
    const std::string text = json_text(head);
    draft_.append(text.substr(0, text.rfind("\n}")) + ",\n  \"students\": [");
}

void ResultsFile::add(const GradedStudent& student) {
    const StudentRecord& record = student.record();
    Notes notes = record.notes;
    std::ranges::copy(not_admitted_notes(graded_, student.marks), std::back_inserter(notes));
    Json json{{"id", record.identity.id},
              {"name", record.identity.name},
              {"score", score_json(student.marks.total())},
              {"late", record.late},
              {"feedback", graded_.out.feedback(record).lexically_relative(graded_.out.root())},
              {"notes", notes_json(notes)},
              {"exercises", Json::object()}};
    if (record.set_marks.contains("")) json["set_because"] = record.set_marks.at("").reason;
    for (std::size_t i = 0; i < student.results.size(); ++i) {
        const CheckResult& result = student.results[i];
        const FileRecord* file = student.file(result);
        Json& entry = json["exercises"][result.exercise] =
            result_to_json(in_readers_language(result));
        entry["score"] = score_json(student.marks.exercises[i].score);
        entry["max_score"] = json_number(tidy_points(result.max_score()));
        entry["submitted_as"] = file == nullptr ? Json(nullptr) : Json(file->path);
        if (file != nullptr && file->penalty > 0) {
            entry["late_penalty"] = json_number(file->penalty);
        }
        if (student.marks.exercises[i].is_unread) entry["unread"] = true;
        if (record.set_marks.contains(result.exercise)) {
            entry["set_because"] = record.set_marks.at(result.exercise).reason;
        }
    }
    // A line for each student keeps the file small, and grep and diff useful.
    draft_.append((std::exchange(is_empty_, false) ? "\n    " : ",\n    ") + json_line(json));
}

void ResultsFile::commit() {
    draft_.append("\n  ]\n}\n");
    draft_.commit();
}

}  // namespace stringlab
