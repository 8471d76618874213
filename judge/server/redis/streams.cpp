#include "server/redis/streams.hpp"

#include "base/digest.hpp"
#include "base/lists.hpp"
#include "core/compile/workshop.hpp"

namespace stringlab::server {

std::string judge_version(const Kit& kit) {
    std::string all = own_identity() + folder_digest(kit.exercises_folder(), ".hpp") +
                      code_digest(kit.runtime_folder());
    for (const fs::path& layer : kit.layers()) all += code_digest(layer / "solutions");
    for (const std::string& id : kit.ids()) all += folder_digest(kit.exercise(id).folder);
    return STRINGLAB_VERSION "+" + digest({all}).substr(0, 12);
}

std::string ticket_of(const Job& job, const std::string& version) {
    return digest({version, std::to_string(job.id), name_of(job.kind), job.exercise,
                   job.source.name, job.source.bytes, packed_headers(job.source), job.arguments});
}

std::vector<StreamEntry> entries_in(const RedisReply& list) {
    std::vector<StreamEntry> entries;
    for (const RedisReply& item : list.items) {
        if (item.items.size() < 2) continue;
        StreamEntry& entry = entries.emplace_back(StreamEntry{item.items[0].text});
        const std::vector<RedisReply>& words = item.items[1].items;
        for (std::size_t i = 0; i + 1 < words.size(); i += 2) {
            entry.fields[words[i].text] = words[i + 1].text;
        }
    }
    return entries;
}

std::vector<StreamEntry> entries_read(const RedisReply& reply) {
    if (reply.items.empty()) return {};
    return entries_in(reply.items[0].items.at(1));
}

std::string send_job(Redis& redis, const Job& job, const std::string& version) {
    return redis
        .call({"XADD", keys::jobs, "*", "version", version, "id", std::to_string(job.id), "kind",
               name_of(job.kind), "exercise", job.exercise, "source", job.source.bytes, "language",
               named_language(job.source), "headers", packed_headers(job.source), "arguments",
               job.arguments})
        .text;
}

Job job_in(const StreamEntry& entry) {
    auto fields = entry.fields;
    const auto id = parse_number<Id>(fields["id"]);
    const auto kind = from_name<JobKind>(fields["kind"]);
    if (!id || !kind || !is_among(fields["language"], language_names())) {
        throw RedisFault("the queue holds an entry that is no job");
    }
    const std::string& exercise = fields["exercise"];
    Source source = source_for(exercise, fields["language"], fields["source"], fields["headers"]);
    return {*id, *kind, 0, exercise, std::move(source), fields["arguments"]};
}

}  // namespace stringlab::server
