#include "explore/compare/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <memory>
#include <vector>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/language.hpp"
#include "base/stop.hpp"

namespace stringlab {

bool is_gzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B\x08");
}

std::string gunzip(std::string_view bytes, const std::string& name, std::size_t limit) {
    constexpr int gzip_wrapper = 16;
    z_stream stream{};
    if (inflateInit2(&stream, gzip_wrapper + MAX_WBITS) != Z_OK) throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());

    std::string contents;
    std::vector<char> block(mebibyte);
    while (true) {
        throw_if_stopped();
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = static_cast<uInt>(block.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) {
            throw UsageError(tr("{} is a damaged gzip file: {}", name,
                                stream.msg != nullptr ? stream.msg : tr("it is cut short")));
        }
        const std::size_t made = block.size() - stream.avail_out;
        if (contents.size() + made > limit) {
            throw UsageError(
                tr("{} unpacks to more than the limit of {} MiB", name, limit / mebibyte));
        }
        contents.append(block.data(), made);
        if (status != Z_STREAM_END) continue;
        // Tapes and some downloads pad the last member with zeros.
        const std::string_view rest = bytes.substr(bytes.size() - stream.avail_in);
        if (rest.find_first_not_of('\0') == std::string_view::npos) return contents;
        inflateReset(&stream);
    }
}

}  // namespace stringlab
