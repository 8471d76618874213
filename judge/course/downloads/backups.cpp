#include "course/downloads/backups.hpp"

#include "base/lists.hpp"
#include "base/text.hpp"
#include "course/downloads/file_names.hpp"
#include "course/roster/person_names.hpp"

namespace stringlab {

int backup_signs(std::string_view path) {
    static const Lines signs{"backup", "backups", "bak",   "old",  "copy",
                             "orig",   "draft",   "prev",  "temp", "tmp",
                             "kopie",  "copia",   "copie", "cu",   "nhap"};
    static const Lines pairs{"ban sao", "sao chep", "sao luu", "back up"};
    const Lines words = loose_words(path);
    int count = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (is_among(words[i], signs) ||
            (i > 0 && is_among(words[i - 1] + ' ' + words[i], pairs))) {
            ++count;
        }
    }
    return count;
}

int copy_number(const std::string& path) {
    int sum = 0;
    for (const std::string& part : split(path, '/')) sum += as_copy(bare_name(part)).number;
    return sum;
}

bool is_by_product(std::string_view path) {
    static const Lines names{"stringlab",      "compile_flags.txt", "compile_commands.json",
                             "cmakelists.txt", "makefile",          "lab.hpp",
                             "readme.md"};
    static const Lines extensions{"o",   "obj",  "exe",    "out",     "pdb",     "ilk",
                                  "idb", "tlog", "sln",    "vcxproj", "filters", "user",
                                  "cbp", "dev",  "layout", "depend"};
    const std::string name = ascii_lower(base_name(path));
    const std::string whole = '/' + std::string(path);
    return is_among(name, names) ||
           (contains(name, ".") && is_among(name.substr(name.rfind('.') + 1), extensions)) ||
           (contains(whole, "/statements/") && name.ends_with(".md")) ||
           (contains(whole, "/include/") && name.ends_with(".hpp"));
}

}  // namespace stringlab
