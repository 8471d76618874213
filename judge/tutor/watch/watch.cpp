#include "tutor/watch/watch.hpp"

#include <cctype>
#include <utility>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/source/own_headers.hpp"
#include "tutor/watch/background_check.hpp"
#include "tutor/watch/display.hpp"
#include "tutor/watch/saves.hpp"
#include "tutor/watch/screen.hpp"
#include "workspace/folder/progress_text.hpp"

namespace stringlab {
namespace {

constexpr std::chrono::milliseconds between_looks{40};
constexpr char control_d = '\x04';

/// ID.cpp and ID.c.
constexpr std::size_t files_each = 2;

std::vector<fs::path> files_of(const Workspace& workspace) {
    std::vector<fs::path> files;
    for (const Exercise* exercise : workspace.kit().exercises()) {
        for (const fs::path& file : workspace.possible_files(*exercise)) files.push_back(file);
    }
    return files;
}

/// Those that the source has, and those that it names and that are not written yet.
std::vector<fs::path> header_files(const Source& source, const fs::path& folder) {
    std::vector<fs::path> files;
    for (const fs::path& file : list_folder(folder)) {
        const std::string name = ascii_lower(file.filename().string());
        if (std::ranges::count(source.headers, name, &Source::name) > 0) files.push_back(file);
    }
    std::string text = source.text();
    for (const Source& header : source.headers) text += '\n' + header.text();
    for (const fs::path included : included_names(text)) {
        const fs::path file = folder / included.filename();
        if (is_header_name(file) && !is_among(file, files)) files.push_back(file);
    }
    return files;
}

class WatchLoop {
public:
    WatchLoop(const Workspace& workspace, Toolchain& toolchain)
        : workspace_(workspace),
          exercises_(workspace.kit().exercises()),
          saves_(files_of(workspace)),
          check_(toolchain) {}

    void run(const Exercise& first) {
        visit(first);
        while (true) {
            if (const auto saved = saves_.look(files_each * place() + (is_in_c_ ? 1 : 0))) {
                on_save(*exercises_[*saved / files_each]);
            }
            if (header_saves_.look(0)) on_save(*screen_.exercise);
            if (const auto result = check_.take_result()) on_result(*result);
            draw();
            const auto key = display_->wait_for_key(between_looks);
            if (!key) continue;
            const auto letter = static_cast<char>(std::tolower(static_cast<unsigned char>(*key)));
            if (letter == 'q' || letter == control_d) return;
            on_key(letter);
        }
    }

private:
    std::size_t place() const {
        return static_cast<std::size_t>(std::ranges::find(exercises_, screen_.exercise) -
                                        exercises_.begin());
    }

    /// Even a skeleton is checked, which builds what the first save will need.
    void start_check() {
        check_.cancel();
        screen_.problem.reset();
        is_stale_ = true;
        const Exercise& exercise = *screen_.exercise;
        is_in_c_ = workspace_.file(exercise).extension() == ".c";
        try {
            // The headers are watched before they are read for the check, so no save is lost.
            header_saves_ = Saves(header_files(workspace_.source(exercise), workspace_.root()));
            check_.start(exercise, workspace_.source(exercise));
            screen_.has_todo = contains(check_.source().bytes, "lab::todo");
        } catch (const UsageError& error) {
            screen_.problem = error.what();
        }
    }

    void visit(const Exercise& exercise) {
        check_.cancel();
        screen_ = {&exercise};
        display_->scroll_to_top();
        workspace_.move_to(exercise);
        // Whoever comes back to a finished exercise means to stay.
        moves_on_ = !workspace_.standing(exercise).is_done();
        start_check();
    }

    void on_save(const Exercise& exercise) {
        if (screen_.exercise == &exercise) {
            screen_.passed.reset();
            if (screen_.page != Screen::Page::hints) screen_.page = Screen::Page::result;
            display_->scroll_to_top();
            start_check();
        } else {
            visit(exercise);
        }
        moves_on_ = true;
    }

    void on_result(const CheckResult& result) {
        workspace_.record(check_.source(), result);
        screen_.result = result;
        if (screen_.page <= Screen::Page::hints) display_->scroll_to_top();
        is_stale_ = true;
        if (result.verdict() != Verdict::accepted || !moves_on_) return;
        const Exercise& next = next_to_do(workspace_.standings(), *screen_.exercise);
        if (&next == screen_.exercise) return;
        visit(next);
        screen_.passed = result;
    }

    void on_key(char key) {
        const auto turn_to = [this](Screen::Page page) {
            screen_.page = screen_.page == page ? Screen::Page::result : page;
        };
        const std::size_t count = exercises_.size();
        switch (key) {
            case 'h':
                workspace_.take_hint(*screen_.exercise, stage_to_hint(screen_.result));
                screen_.page = Screen::Page::hints;
                break;
            case 's': turn_to(Screen::Page::statement); break;
            case 'l': turn_to(Screen::Page::list); break;
            case 'n': visit(*exercises_[(place() + 1) % count]); break;
            case 'p': visit(*exercises_[(place() + count - 1) % count]); break;
            case 'c': on_save(*screen_.exercise); break;
            case '\n': screen_.page = Screen::Page::result; break;
            default: return;
        }
        display_->scroll_to_top();
        is_stale_ = true;
    }

    void draw() {
        const Style style = Style::of(stdout);
        const bool resized = std::exchange(width_, style.width) != style.width;
        if (!std::exchange(is_stale_, false) && !resized) return;
        screen_.is_checking = check_.is_running();
        const Sheet sheet = screen_sheet(screen_, workspace_, style);
        if (std::exchange(shown_, sheet) != sheet) display_->show(sheet);
    }

    const Workspace& workspace_;
    std::vector<const Exercise*> exercises_;
    Saves saves_;
    /// Of the exercise in hand.
    Saves header_saves_{std::vector<fs::path>()};
    bool is_in_c_ = false;
    std::unique_ptr<Display> display_ = open_display();
    BackgroundCheck check_;
    Screen screen_;
    bool moves_on_ = true;
    bool is_stale_ = true;
    std::size_t width_ = 0;
    Sheet shown_;
};

}  // namespace

void watch(const Workspace& workspace, Toolchain& toolchain, const Exercise& first) {
    if (!is_among(&first, workspace.kit().exercises())) {
        throw UsageError(tr("{} is not among the exercises of this handout", first.id));
    }
    WatchLoop(workspace, toolchain).run(first);
}

}  // namespace stringlab
