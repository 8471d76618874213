#include "tutor/watch/display.hpp"

#include "base/terminal.hpp"
#include "core/draw/layout.hpp"
#include "tutor/watch/keyboard.hpp"
#include "tutor/watch/pager.hpp"

namespace stringlab {
namespace {

class PrintingDisplay : public Display {
public:
    void show(const Sheet& sheet) override {
        print('\n' + as_text(sheet.body) + '\n' + as_text(sheet.footer));
    }

    std::optional<char> wait_for_key(std::chrono::milliseconds longest) override {
        return keyboard_.wait_for_key(longest);
    }

private:
    Keyboard keyboard_;
};

}  // namespace

std::unique_ptr<Display> open_display() {
    if (auto pager = open_pager()) return pager;
    return std::make_unique<PrintingDisplay>();
}

}  // namespace stringlab
