/*
 * A closed-loop Diameter load generator (Linux, libc only), cheap enough not to limit the server.
 *
 *   load [-c connections] [-w window] [-s seconds] [-u warm-up] [-d] [-q PID]... -p PID PORT REQUESTS ANSWERS
 *
 * Keeps `window` requests in flight on each connection to 127.0.0.1:PORT, taking the messages of
 * the file REQUESTS in turn. The first AVP of each must be a Session-Id ending in 16 digits, which
 * count up. Connection n appends n to the first label of the Origin-Host. Every answer must have
 * its request's ids and Session-Id, and otherwise the AVPs, in any order, of the message at the
 * same place in the file ANSWERS.
 *
 * Prints one JSON line about the measured interval, with the CPU time of the server (-p) and of
 * its store (-q). With -d a watchdog request goes out every 10 ms, and the latencies are those of
 * the watchdog answers. Percentiles are accurate to 1%.
 *
 * Exit status: 0 clean; 1 wrong or lost answers, dropped connections or no answers; 2 could not run.
 */
#define _GNU_SOURCE
#include "wire.h"

/* Hop-by-hop ids. Slot i uses HOP_FIRST + i + k * window, so an answer names its slot. */
enum { HOP_CER = 1, HOP_DPR = 2, HOP_DWR = 3, HOP_FIRST = 16 };

#define HANDSHAKE_TIMEOUT (60 * SECOND)
/* OTP drops requests that come right after its CEA. */
#define SETTLE_TIME (SECOND / 5 + connection_count * SECOND / 1000)
#define DRAIN_TIMEOUT (60 * SECOND)
#define PROBE_GAP (SECOND / 100)
#define DISCONNECT_TIMEOUT (SECOND / 2)

enum { MAX_TEMPLATES = 1 << 16, MAX_STORES = 8 };

typedef struct {
    Span message, session;
    uint64_t answer_fingerprint;
} Template;

typedef struct {
    bool busy;
    uint32_t hop, end;
    const Template *template;
    char digits[SESSION_DIGITS];
    int64_t sent_at;
} Slot;

typedef struct {
    int fd;
    enum { WAIT_CEA, OPEN, WAIT_DPA, CLOSED } state;
    char host[300];
    Buffer requests, in, out;
    size_t *starts; /* of each template's copy in `requests` */
    Slot *slots;
    int in_flight;
} Connection;

static Template templates[MAX_TEMPLATES];
static int template_count;
static Span origin_host, origin_realm;

static Connection connections[MAX_CONNECTIONS];
static int connection_count = 1, window = 1;
static bool sending, measuring, probing;
static int64_t probe_sent_at, probe_due;
static uint32_t next_end_to_end;
static uint64_t next_session, answers, latencies, bad, lost, dropped;

/* ---- Latency histogram: 128 linear buckets per power of two, in nanoseconds ---- */

static uint64_t histogram[64][128];

static void record_latency(uint64_t ns) {
    int shift = 0;
    latencies++;
    while (ns >> shift >= 256) shift++;
    histogram[shift][ns >> shift & 127]++; /* nothing real is faster than 128 ns */
}

static double percentile_us(double fraction) {
    uint64_t seen = 0;
    for (int shift = 0; shift < 64; shift++)
        for (int i = 0; i < 128; i++) {
            seen += histogram[shift][i];
            if (seen > 0 && seen >= fraction * latencies)
                return (128.5 + i) * (UINT64_C(1) << shift) / 1000;
        }
    return 0;
}

/* ---- Base protocol ---- */

/* Queues a header, Origin-Host and Origin-Realm; returns the offset for end_message. */
static size_t begin_message(Connection *c, uint8_t flags, uint32_t command, uint32_t hop, uint32_t end) {
    size_t start = c->out.size;
    uint8_t header[HEADER] = {1, [4] = flags};
    put24(header + 5, command);
    put32(header + 12, hop);
    put32(header + 16, end);
    append(&c->out, header, HEADER);
    add_avp(&c->out, ORIGIN_HOST, AVP_MANDATORY, c->host, strlen(c->host));
    add_avp(&c->out, ORIGIN_REALM, AVP_MANDATORY, origin_realm.data, origin_realm.size);
    return start;
}

static void end_message(Connection *c, size_t start) {
    put24(c->out.data + start + 1, c->out.size - start);
}

static void queue_cer(Connection *c) {
    static const uint8_t loopback[] = {0, 1, 127, 0, 0, 1};
    size_t start = begin_message(c, FLAG_REQUEST, CAPABILITIES, HOP_CER, next_end_to_end++);
    add_avp(&c->out, HOST_IP_ADDRESS, AVP_MANDATORY, loopback, sizeof loopback);
    add_u32(&c->out, VENDOR_ID, 0);
    add_avp(&c->out, PRODUCT_NAME, 0, "load", 4);
    add_u32(&c->out, SUPPORTED_VENDOR_ID, VENDOR_3GPP);
    for (int i = 0; i < template_count; i++) {
        uint32_t application = get32(templates[i].message.data + 8);
        int first = 0;
        while (get32(templates[first].message.data + 8) != application) first++;
        if (first == i) add_u32(&c->out, AUTH_APPLICATION_ID, application);
    }
    end_message(c, start);
}

static void queue_dpr(Connection *c) {
    size_t start = begin_message(c, FLAG_REQUEST, DISCONNECT, HOP_DPR, next_end_to_end++);
    add_u32(&c->out, DISCONNECT_CAUSE, DO_NOT_WANT_TO_TALK);
    end_message(c, start);
    c->state = WAIT_DPA;
}

static void queue_probe(Connection *c) {
    end_message(c, begin_message(c, FLAG_REQUEST, WATCHDOG, HOP_DWR, next_end_to_end++));
    probe_sent_at = now();
    probe_due = INT64_MAX;
}

static void on_probe_answer(int64_t time) {
    if (measuring) record_latency(time - probe_sent_at);
    probe_due = time + PROBE_GAP;
}

static void queue_success(Connection *c, const uint8_t *request) {
    size_t start = begin_message(c, 0, get24(request + 5), get32(request + 12), get32(request + 16));
    add_u32(&c->out, RESULT_CODE, SUCCESS);
    end_message(c, start);
}

static void close_connection(Connection *c) {
    if (c->state == WAIT_CEA) die(c->host, "connection ended before the CEA");
    if (c->state == OPEN) dropped++;
    close(c->fd);
    c->fd = -1;
    c->state = CLOSED;
}

/* ---- Requests and answers ---- */

static void queue_request(Connection *c, Slot *slot, int64_t time) {
    uint64_t number = next_session++;
    int index = number % template_count;
    const Template *template = slot->template = &templates[index];
    for (int i = SESSION_DIGITS - 1; i >= 0; i--, number /= 10) slot->digits[i] = '0' + number % 10;
    slot->busy = true;
    slot->end = next_end_to_end++;
    slot->sent_at = time;
    uint8_t *message = append(&c->out, c->requests.data + c->starts[index], c->starts[index + 1] - c->starts[index]);
    put32(message + 12, slot->hop);
    put32(message + 16, slot->end);
    size_t session_end = template->session.data + template->session.size - template->message.data;
    memcpy(message + session_end - SESSION_DIGITS, slot->digits, SESSION_DIGITS);
    c->in_flight++;
}

/* Returns what is wrong with the answer, or NULL. */
static const char *check_answer(const Slot *slot, Span message) {
    const uint8_t *header = message.data;
    const Template *template = slot->template;
    Span avps = body_of(message), session;
    size_t prefix = template->session.size - SESSION_DIGITS;
    if (memcmp(header + 5, template->message.data + 5, 7) != 0) return "wrong command or application";
    if (get32(header + 16) != slot->end) return "wrong end-to-end id";
    if (header[4] & FLAG_ERROR || !succeeded(avps)) return "E bit set or Result-Code not 2001";
    if (!find(avps, SESSION_ID, &session) || session.size != template->session.size ||
        memcmp(session.data, template->session.data, prefix) != 0 ||
        memcmp(session.data + prefix, slot->digits, SESSION_DIGITS) != 0)
        return "wrong Session-Id";
    return fingerprint(avps) == template->answer_fingerprint ? NULL : "not the expected AVPs";
}

/* Counts a bad message, and shows the first one. */
static void count_bad(const char *why, Span message) {
    if (bad++ > 0) return;
    fprintf(stderr, "load: first bad message (%s): ", why);
    for (size_t i = 0; i < message.size && i < 2048; i++) fprintf(stderr, "%02x", message.data[i]);
    fputc('\n', stderr);
}

static void on_answer(Connection *c, Span message, int64_t time) {
    uint32_t hop = get32(message.data + 12);
    Slot *slot = &c->slots[(hop - HOP_FIRST) % window];
    if (!slot->busy || slot->hop != hop) {
        count_bad("unknown hop-by-hop id", message);
        return;
    }
    const char *problem = check_answer(slot, message);
    if (problem) {
        count_bad(problem, message);
    } else if (measuring) {
        answers++;
        if (!probing) record_latency(time - slot->sent_at);
    }
    slot->busy = false;
    slot->hop += window;
    c->in_flight--;
    if (sending) queue_request(c, slot, time);
}

static void on_message(Connection *c, Span message, int64_t time) {
    uint32_t command = get24(message.data + 5);
    if (message.data[4] & FLAG_REQUEST) {
        if (command == WATCHDOG || command == DISCONNECT) queue_success(c, message.data);
        else count_bad("unexpected request", message);
    } else if (c->state == WAIT_CEA) {
        if (command != CAPABILITIES || !succeeded(body_of(message))) {
            count_bad("expected a CEA with Result-Code 2001", message);
            die(c->host, "capabilities exchange failed");
        }
        c->state = OPEN;
    } else if (c->state == WAIT_DPA) {
        if (command == DISCONNECT) close_connection(c); /* late answers are already counted lost */
    } else if (command == WATCHDOG && succeeded(body_of(message))) {
        on_probe_answer(time);
    } else {
        on_answer(c, message, time);
    }
}

/* ---- Event loop ---- */

static void receive(Connection *c) {
    ssize_t n = recv(c->fd, reserve(&c->in, READ_SIZE), READ_SIZE, MSG_DONTWAIT);
    if (n < 0 && (errno == EAGAIN || errno == EINTR)) return;
    if (n <= 0) {
        close_connection(c);
        return;
    }
    c->in.size += n;
    int64_t time = now();
    size_t at = 0;
    while (c->state != CLOSED && c->in.size - at >= HEADER) {
        Span message = {c->in.data + at, get24(c->in.data + at + 1)};
        if (message.data[0] != 1 || message.size < HEADER || message.size > MAX_MESSAGE) {
            count_bad("broken framing", (Span){message.data, HEADER});
            close_connection(c);
            return;
        }
        if (message.size > c->in.size - at) break;
        on_message(c, message, time);
        at += message.size;
    }
    consume(&c->in, at);
}

static void flush(Connection *c) {
    if (c->state == CLOSED || c->out.size == 0) return;
    ssize_t n = send(c->fd, c->out.data, c->out.size, MSG_DONTWAIT | MSG_NOSIGNAL);
    if (n >= 0) consume(&c->out, n);
    else if (errno != EAGAIN && errno != EINTR) close_connection(c);
}

static bool awaits_cea(const Connection *c) { return c->state == WAIT_CEA; }
static bool awaits_answers(const Connection *c) { return c->state == OPEN && c->in_flight > 0; }
static bool is_connected(const Connection *c) { return c->state != CLOSED; }

/* Does I/O while `condition` holds for any connection. False if `duration` ran out first. */
static bool run_while(bool (*condition)(const Connection *), int64_t duration) {
    struct pollfd fds[MAX_CONNECTIONS];
    for (int64_t deadline = now() + duration;;) {
        bool waiting = false;
        if (probing && sending && now() >= probe_due) queue_probe(&connections[0]);
        for (int i = 0; i < connection_count; i++) {
            Connection *c = &connections[i];
            flush(c);
            waiting |= condition(c);
            fds[i] = (struct pollfd){c->fd, POLLIN | (c->out.size ? POLLOUT : 0), 0};
        }
        if (!waiting) return true;
        int64_t left = deadline - now();
        if (left <= 0) return false;
        if (poll(fds, connection_count, probing ? 5 : left / 1000000 + 1) < 0 && errno != EINTR)
            die("poll", strerror(errno));
        for (int i = 0; i < connection_count; i++)
            if (fds[i].revents & ~POLLOUT) receive(&connections[i]);
    }
}

/* ---- Set-up ---- */

static Span read_file(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) die(path, strerror(errno));
    Buffer bytes = {0};
    for (size_t size; (size = fread(reserve(&bytes, READ_SIZE), 1, READ_SIZE, file)) > 0;) bytes.size += size;
    fclose(file);
    return (Span){bytes.data, bytes.size};
}

static Span take_message(Span *rest, const char *path) {
    size_t size = rest->size < HEADER ? 0 : get24(rest->data + 1);
    if (size < HEADER || size > rest->size) die(path, "a Diameter message is missing or cut short");
    Span message = {rest->data, size};
    *rest = (Span){rest->data + size, rest->size - size};
    return message;
}

static void load_templates(const char *path, const char *answer_path) {
    Span requests = read_file(path), answers = read_file(answer_path);
    do {
        if (template_count == MAX_TEMPLATES) die(path, "too many messages");
        Span message = take_message(&requests, path), rest = body_of(message);
        Avp avp;
        if (!next_avp(&rest, &avp) || !is(&avp, SESSION_ID) || avp.value.size < SESSION_DIGITS)
            die(path, "the first AVP must be a Session-Id ending in 16 digits");
        for (int i = 1; i <= SESSION_DIGITS; i++)
            if (!isdigit(avp.value.data[avp.value.size - i])) die(path, "Session-Id must end in 16 digits");
        if (!find(rest, ORIGIN_HOST, &origin_host) || origin_host.size > 255 || !find(rest, ORIGIN_REALM, &origin_realm))
            die(path, "needs an Origin-Host and an Origin-Realm");
        uint64_t expected = fingerprint(body_of(take_message(&answers, answer_path)));
        templates[template_count++] = (Template){message, avp.value, expected};
    } while (requests.size > 0);
}

/* Names the connection, and copies the templates with that name as their Origin-Host. */
static void personalise(Connection *c, int index) {
    const char *host = (const char *)origin_host.data, *dot = memchr(host, '.', origin_host.size);
    int size = origin_host.size, label = dot ? dot - host : size;
    /* "%.0d" prints nothing for zero. */
    snprintf(c->host, sizeof c->host, "%.*s%.0d%.*s", label, host, index, size - label, host + label);

    Buffer *copies = &c->requests;
    if (!(c->starts = calloc(template_count + 1, sizeof *c->starts))) die("calloc", strerror(errno));
    for (int i = 0; i < template_count; i++) {
        append(copies, templates[i].message.data, HEADER);
        Span rest = body_of(templates[i].message);
        for (Avp avp; next_avp(&rest, &avp);) {
            if (is(&avp, ORIGIN_HOST)) add_avp(copies, ORIGIN_HOST, AVP_MANDATORY, c->host, strlen(c->host));
            else append(copies, avp.whole.data, avp.whole.size);
        }
        put24(copies->data + c->starts[i] + 1, copies->size - c->starts[i]);
        c->starts[i + 1] = copies->size;
    }
}

static clockid_t store_clocks[MAX_STORES];
static int store_count;

static int64_t store_time(void) {
    int64_t sum = 0;
    for (int i = 0; i < store_count; i++) sum += read_clock(store_clocks[i]);
    return sum;
}

static void open_connection(Connection *c, int index, int port) {
    personalise(c, index);
    if (!(c->slots = calloc(window, sizeof *c->slots))) die("calloc", strerror(errno));
    for (int i = 0; i < window; i++) c->slots[i].hop = HOP_FIRST + i;

    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
    struct timeval timeout = {.tv_sec = HANDSHAKE_TIMEOUT / SECOND}; /* bounds connect() */
    if ((c->fd = socket(AF_INET, SOCK_STREAM, 0)) < 0 ||
        setsockopt(c->fd, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int)) < 0 ||
        setsockopt(c->fd, SOL_SOCKET, SO_SNDTIMEO, &timeout, sizeof timeout) < 0 ||
        connect(c->fd, (struct sockaddr *)&address, sizeof address) < 0)
        die("connect", strerror(errno));
    c->state = WAIT_CEA;
    queue_cer(c);
    flush(c);
}

static double parse_number(const char *text, double min, double max) {
    char *end;
    double value = strtod(text, &end);
    if (end == text || *end || !(value >= min && value <= max)) die(text, "not a number in range");
    return value;
}

static _Noreturn void usage(void) {
    die("usage", "load [-c connections] [-w window] [-s seconds] [-u warm-up] [-d] [-q PID]... -p PID PORT REQUESTS ANSWERS");
}

int main(int argc, char **argv) {
    double seconds = 5, warm_up = 1;
    pid_t server = 0;
    for (int option; (option = getopt(argc, argv, "c:w:s:u:p:q:d")) != -1;) {
        switch (option) {
        case 'c': connection_count = parse_number(optarg, 1, MAX_CONNECTIONS); break;
        case 'w': window = parse_number(optarg, 1, MAX_WINDOW); break;
        case 's': seconds = parse_number(optarg, 0.01, 600); break;
        case 'u': warm_up = parse_number(optarg, 0, 60); break;
        case 'p': server = parse_number(optarg, 1, INT32_MAX); break;
        case 'q':
            if (store_count == MAX_STORES) usage();
            if (clock_getcpuclockid(parse_number(optarg, 1, INT32_MAX), &store_clocks[store_count++]) != 0)
                die("-q", "no such process");
            break;
        case 'd': probing = true; break;
        default: usage();
        }
    }
    if (argc - optind != 3 || !server) usage();
    int port = parse_number(argv[optind], 1, 65535);
    load_templates(argv[optind + 1], argv[optind + 2]);
    clockid_t server_clock = 0;
    if (clock_getcpuclockid(server, &server_clock) != 0) die("-p", "no such process");

    next_end_to_end = (uint32_t)time(NULL) << 20; /* RFC 6733, section 3 */
    next_session = (uint64_t)time(NULL) % 1000000 * UINT64_C(10000000000);

    for (int i = 0; i < connection_count; i++) open_connection(&connections[i], i, port);
    if (!run_while(awaits_cea, HANDSHAKE_TIMEOUT)) die("capabilities exchange", "timed out");
    run_while(is_connected, SETTLE_TIME);

    sending = true;
    for (int i = 0; i < connection_count; i++)
        for (int j = 0; j < window; j++) queue_request(&connections[i], &connections[i].slots[j], now());
    run_while(is_connected, warm_up * SECOND);

    int64_t started = now();
    int64_t server_before = read_clock(server_clock), store_before = store_time();
    measuring = true;
    do run_while(is_connected, seconds * SECOND);
    while ((answers == 0 || latencies == 0) && !bad && !dropped && now() - started < DRAIN_TIMEOUT);
    measuring = sending = false;
    double elapsed = now() - started;
    int64_t server_after = read_clock(server_clock), store_after = store_time();

    run_while(awaits_answers, DRAIN_TIMEOUT);
    for (int i = 0; i < connection_count; i++) {
        lost += connections[i].in_flight;
        if (connections[i].state == OPEN) queue_dpr(&connections[i]);
    }
    run_while(is_connected, DISCONNECT_TIMEOUT);

    if (bad || lost || dropped || answers == 0 || latencies == 0) {
        fprintf(stderr, "load: %ju answers, %ju wrong, %ju lost, %ju connections dropped\n", (uintmax_t)answers,
                (uintmax_t)bad, (uintmax_t)lost, (uintmax_t)dropped);
        return 1;
    }
    printf("{\"rate\":%.1f,\"cpu\":%.3f,\"storeCpu\":%.3f,\"p50\":%.1f,\"p99\":%.1f}\n",
           answers * (SECOND / elapsed), (server_after - server_before) / 1000.0 / answers,
           (store_after - store_before) / 1000.0 / answers, percentile_us(0.5), percentile_us(0.99));
    return 0;
}
