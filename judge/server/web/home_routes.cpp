// The first page, and uploads of several files at once.
#include <nlohmann/json.hpp>

#include "base/csv_file.hpp"
#include "base/error.hpp"
#include "base/language.hpp"
#include "course/downloads/file_finder.hpp"
#include "server/web/routes.hpp"
#include "server/web/views.hpp"

namespace stringlab::server {
namespace {

Json progress_view(const Visit& visit, const Homework& homework) {
    Json view = homework_view(homework, visit.user, visit.now);
    Standings standings = standings_of(visit.course, homework, visit.user);
    double most = 0;
    int solved = 0;
    for (const std::string& id : homework.assignment.exercises) {
        const Exercise& exercise = visit.course.kit.exercise(id);
        view["exercises"].push_back(standing_view(homework, exercise, standings[id]));
        most += max_score(homework.assignment, exercise);
        solved += standings[id].is_solved ? 1 : 0;
    }
    view["solved"] = solved;
    view["count"] = homework.assignment.exercises.size();
    view["total"] = mark_text(total_of(standings));
    view["out_of"] = mark_text(most);
    return view;
}

HttpResponse show_home(const Visit& visit) {
    if (visit.user.id == 0) return redirect("/login");
    Json data{{"homework", Json::array()}};
    for (const SharedHomework& each : visit.course.homework.visible_to(visit.user, visit.now)) {
        data["homework"].push_back(progress_view(visit, *each));
    }
    if (!visit.user.is_instructor) return visit.page("home", data);
    const std::size_t students = visit.course.accounts.students().size();
    data["students"] = students > 0 ? Json(students) : Json();
    data["has_assignments"] = !visit.course.homework.all().empty();
    return visit.page("course", data);
}

/// The upload is read in memory, as `grade` reads a student's file. No name in it becomes a path.
FoundFiles files_in(const std::vector<Form::Field>& uploads, const Visit& visit,
                    const Assignment& assignment, const Lines& exercises) {
    FoundFiles found;
    const auto unpack = [&] {
        Unpacker unpacker;
        for (const Form::Field& upload : uploads) {
            unpacker.add_contents({std::string(base_name(decoded_name(upload.file_name))),
                                   EntryKind::file, upload.value.size(), std::nullopt,
                                   [&upload] { return upload.value; }});
        }
        found = FileFinder(visit.course.kit, exercises, assignment).find(unpacker);
    };
    if (visit.course.unpacking.pass(visit.user.id, unpack)) return found;
    throw Refusal(Status::too_many,
                  tr("The server is still reading your last upload. Wait a moment."));
}

HttpResponse take_upload(const Visit& visit) {
    const SharedHomework homework = visit.homework();
    const std::string only = visit.form.text("exercise");
    const Lines wanted = only.empty() ? homework->assignment.exercises : Lines{only};
    visit.homework_for(wanted.front(), std::to_string(homework->id));
    const auto uploads = visit.form.files("file");
    if (uploads.empty()) throw UsageError(tr("Choose a .c or .cpp file, or a zip, first."));
    visit.count_as_costly();

    const FoundFiles found = files_in(uploads, visit, homework->assignment, wanted);
    std::vector<HandIn> files;
    for (const auto& [exercise, file] : found.files) {
        if (!file.untouched) files.push_back({homework, exercise, file.source});
    }
    const std::vector<Id> ids = visit.course.submissions.accept(visit.user, files, visit.now);
    if (ids.size() == 1 && found.notes.empty()) {
        return redirect("/attempts/" + std::to_string(ids.front()));
    }
    Json data{{"files", Json::array()}, {"notes", Json::array()}};
    for (std::size_t i = 0; i < ids.size(); ++i) {
        data["files"].push_back({{"id", ids[i]}, {"path", found.files.at(files[i].exercise).path}});
    }
    for (const Note& note : found.notes) data["notes"].push_back(note.text);
    HttpResponse response = visit.page("uploaded", data);
    if (ids.empty()) response.status = Status::bad_request;
    return response;
}

}  // namespace

Routes home_routes() {
    return {{"GET", "/", Audience::anyone, show_home},
            {"POST", "/assignments/*/upload", Audience::members, take_upload}};
}

}  // namespace stringlab::server
