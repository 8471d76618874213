#include "base/language.hpp"

#include <atomic>
#include <map>
#include <memory>
#include <mutex>
#include <utility>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/language/phrasebook.hpp"
#include "base/lists.hpp"
#include "base/terminal.hpp"

namespace stringlab {
namespace {

/// What the threads share. A language's files are read when it is first spoken.
struct Shelf {
    std::mutex mutex;
    std::vector<fs::path> language_folders;
    std::vector<fs::path> exercise_folders;
    std::vector<std::string> names{english};
    std::string preferred;
    std::map<std::string, std::shared_ptr<const Phrasebook>> books;

    std::vector<fs::path> files_of(const std::string& name) const {
        std::vector<fs::path> files;
        for (const fs::path& folder : language_folders) {
            for (const fs::path& file : list_folder(folder / name)) {
                if (file.extension() == ".po") files.push_back(file);
            }
        }
        for (const fs::path& folder : exercise_folders) {
            if (fs::exists(folder / (name + ".po"))) files.push_back(folder / (name + ".po"));
        }
        return files;
    }
};

Shelf& shelf() {
    static Shelf only;
    return only;
}

thread_local std::string thread_language;
std::atomic<bool> follows_locale = true;

/// A file that cannot be read costs its translations, and never a verdict.
std::shared_ptr<const Phrasebook> read_phrasebook(const std::vector<fs::path>& files) {
    const InLanguage plain(english);
    std::vector<PoFile> read;
    for (const fs::path& file : files) {
        try {
            read.push_back(read_po_file(file));
        } catch (const UsageError& error) {
            notify(error.what());
        }
    }
    return std::make_shared<Phrasebook>(std::move(read));
}

/// Null for English.
std::shared_ptr<const Phrasebook> current_phrasebook() {
    const std::string name = language();
    if (name == english) return nullptr;
    const std::scoped_lock lock(shelf().mutex);
    auto& book = shelf().books[name];
    if (!book) book = read_phrasebook(shelf().files_of(name));
    return book;
}

/// In gettext's order, where the locale "C" turns LANGUAGE off.
std::string locale_language() {
    std::string locale;
    for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
        if (locale.empty()) locale = environment(name).value_or("");
    }
    if (locale == "C" || locale == "POSIX") return english;
    for (const std::string& wish : split(environment("LANGUAGE").value_or(""), ':')) {
        if (const auto found = find_language(wish)) return *found;
    }
    return find_language(locale).value_or(english);
}

/// A translation whose placeholders do not fit gives way to the English.
std::string format_either(const std::string& translation, fmt::string_view original,
                          fmt::format_args arguments) {
    try {
        return fmt::vformat(translation, arguments);
    } catch (const fmt::format_error&) {
        return fmt::vformat(original, arguments);
    }
}

}  // namespace

void add_languages(const fs::path& folder) {
    const std::scoped_lock lock(shelf().mutex);
    if (is_among(folder, shelf().language_folders)) return;
    shelf().language_folders.push_back(folder);
    shelf().books.clear();
    for (const fs::path& inside : list_folder(folder)) {
        const std::string name = inside.filename();
        if (fs::is_directory(inside) && !is_among(name, shelf().names)) {
            shelf().names.push_back(name);
        }
    }
}

void add_translations(const fs::path& folder) {
    const std::scoped_lock lock(shelf().mutex);
    if (is_among(folder, shelf().exercise_folders)) return;
    shelf().exercise_folders.push_back(folder);
    shelf().books.clear();
}

std::vector<std::string> languages() {
    const std::scoped_lock lock(shelf().mutex);
    return shelf().names;
}

std::optional<std::string> find_language(std::string_view wish) {
    const std::string whole =
        replace_all(ascii_lower(wish.substr(0, wish.find_first_of(".@"))), "-", "_");
    for (const std::string& wanted : {whole, whole.substr(0, whole.find('_'))}) {
        for (const std::string& name : languages()) {
            if (ascii_lower(name) == wanted) return name;
        }
    }
    return std::nullopt;
}

std::string require_language(std::string_view wish) {
    if (const auto found = find_language(wish)) return *found;
    throw UsageError(
        tr("there is no language '{}'. Choose one of these: {}.", wish, join(languages(), ", ")));
}

std::string language() {
    if (!thread_language.empty()) return thread_language;
    if (const auto chosen = chosen_language()) return *chosen;
    return follows_locale ? locale_language() : english;
}

void ignore_locale_language() {
    follows_locale = false;
}

std::optional<std::string> chosen_language() {
    if (const auto wish = environment("STRINGLAB_LANG")) {
        return find_language(*wish).value_or(english);
    }
    const std::scoped_lock lock(shelf().mutex);
    return shelf().preferred.empty() ? std::nullopt : std::optional(shelf().preferred);
}

void prefer_language(std::string_view wish) {
    const auto found = find_language(wish);
    const std::scoped_lock lock(shelf().mutex);
    if (found) shelf().preferred = *found;
}

InLanguage::InLanguage(std::string name)
    : before_(std::exchange(thread_language, std::move(name))) {}

InLanguage::~InLanguage() {
    thread_language = std::move(before_);
}

std::string looked_up(std::string_view text) {
    return looked_up(text, text, 1);
}

std::string looked_up(std::string_view one, std::string_view many, std::uint64_t count) {
    const auto book = current_phrasebook();
    const std::string* found = book ? book->find(one, count) : nullptr;
    return found != nullptr ? *found : std::string(count == 1 ? one : many);
}

std::string translated(std::string_view sentences) {
    const auto book = current_phrasebook();
    return book ? book->translate(sentences) : std::string(sentences);
}

std::string format_message(fmt::string_view message, fmt::format_args arguments) {
    return format_message(message, message, 1, arguments);
}

std::string format_message(fmt::string_view one, fmt::string_view many, std::uint64_t count,
                           fmt::format_args arguments) {
    return format_either(looked_up({one.data(), one.size()}, {many.data(), many.size()}, count),
                         count == 1 ? one : many, arguments);
}

}  // namespace stringlab
