%% Erlang/OTP diameter as server, client and codec, with the project's dictionaries and tuned for speed.
%% Each takes the arguments of its counterpart in ../ts-diameter, and reads the messages in the working directory.
-module(bench).
-export([server/1, slow_server/1, client/1, codec/1]).
-export([peer_up/3, peer_down/3, handle_request/3, pick_peer/4, prepare_request/3, handle_answer/4, handle_error/4]).
-include_lib("diameter/include/diameter.hrl").
-include("ts32299_ro.hrl").

-define(HEAP, {min_heap_size, 8192}). % words: a request process then needs no collection
-define(TCP, [{nodelay, true}, {buffer, 65536}]).
-define(QUOTA, 10485760).

dictionary("gy") -> ts32299_ro;
dictionary("s6a") -> ts29272_s6a;
dictionary("gx") -> ts29212_gx.

read_file(Name, Kind) ->
    {ok, Bytes} = file:read_file(Name ++ "." ++ Kind),
    Bytes.

decode(Dictionary, Bytes) ->
    Options = #{string_decode => false, decode_format => record, strict_mbit => true, rfc => 6733},
    #diameter_packet{errors = []} = diameter_codec:decode(Dictionary, diameter_gen_base_rfc6733, Options, Bytes).

%% A record that costs as little to use as a literal.
keep_model(Name, Kind) ->
    persistent_term:put(model, (decode(dictionary(Name), read_file(Name, Kind)))#diameter_packet.msg).

start_service(Host, Dictionary) ->
    start_service(Host, Dictionary, [?HEAP], ?MODULE).

start_service(Host, Dictionary, SpawnOptions, Callbacks) ->
    ok = diameter:start(),
    ok = diameter:start_service(bench,
        [{'Origin-Host', Host}, {'Origin-Realm', "example.org"}, {'Vendor-Id', 0}, {'Product-Name', "otp"},
         {'Auth-Application-Id', [Dictionary:id()]}, {'Supported-Vendor-Id', [10415]},
         {string_decode, false}, {decode_format, record}, {restrict_connections, false},
         {traffic_counters, false}, {spawn_opt, SpawnOptions},
         {application, [{alias, common}, {dictionary, diameter_gen_base_rfc6733}, {module, ?MODULE}]},
         {application, [{alias, app}, {dictionary, Dictionary}, {module, Callbacks}]}]).

peer_up(_, _, State) -> State.
peer_down(_, _, State) -> State.

%% ---- Server ----

server([Port, Name]) ->
    keep_model(Name, "answer"),
    start_service("ocs.example.org", dictionary(Name)),
    listen(Port).

%% Each request also costs a fixed amount of arithmetic. It has no large heap, since a storm starts thousands at once.
slow_server([Port, Milliseconds]) ->
    Steps = round(number(Milliseconds) * rate(fun() -> burn(10000, 1) end, [0.1, 0.3]) * 10),
    Handler = fun(Packet, Service, Peer) -> burn(Steps, 1), handle_request(Packet, Service, Peer) end,
    start_service("ocs.example.org", ts32299_ro, [], #diameter_callback{handle_request = Handler, default = ?MODULE}),
    listen(Port).

burn(0, Value) -> Value;
burn(Steps, Value) -> burn(Steps - 1, (Value * 31 + Steps) band 16#ffffff).

listen(Port) ->
    Config = [{ip, {127,0,0,1}}, {port, list_to_integer(Port)}, {reuseaddr, true}, {backlog, 1024} | ?TCP],
    {ok, _} = diameter:add_transport(bench, {listen, [{transport_module, diameter_tcp}, {transport_config, Config}]}),
    await_listener(),
    io:format("ready~n").

await_listener() ->
    [] == [Port || {listen, Port, _} <- diameter_tcp:ports()] andalso begin timer:sleep(10), await_listener() end.

handle_request(#diameter_packet{msg = #'CCR'{} = CCR, errors = []}, _, _) ->
    {reply, grant(CCR)};
%% S6a and Gx. Every value is decoded by now, so picking some out would add nothing. Session-Id is the first field.
handle_request(#diameter_packet{msg = Request, errors = []}, _, _) ->
    {reply, setelement(2, persistent_term:get(model), element(2, Request))};
handle_request(_, _, _) ->
    {answer_message, 5012}.

grant(#'CCR'{'Session-Id' = Session, 'CC-Request-Type' = Type, 'CC-Request-Number' = Number,
             'Subscription-Id' = [_ | _], 'Multiple-Services-Credit-Control' = Services}) ->
    #'CCA'{'Session-Id' = Session, 'Result-Code' = 2001, 'Origin-Host' = <<"ocs.example.org">>,
           'Origin-Realm' = <<"example.org">>, 'Auth-Application-Id' = 4,
           'CC-Request-Type' = Type, 'CC-Request-Number' = Number,
           'Multiple-Services-Credit-Control' =
               [#'Multiple-Services-Credit-Control'{
                    'Granted-Service-Unit' = [#'Granted-Service-Unit'{'CC-Total-Octets' = [?QUOTA]}],
                    'Rating-Group' = Group, 'Validity-Time' = [3600], 'Result-Code' = [2001]}
                || #'Multiple-Services-Credit-Control'{
                       'Rating-Group' = Group,
                       'Used-Service-Unit' = [#'Used-Service-Unit'{'CC-Total-Octets' = [_]} | _]} <- Services]}.

%% ---- Client ----

client(Arguments) ->
    [Port, InFlight, WarmUp, Seconds] = [number(Argument) || Argument <- Arguments],
    keep_model("gy", "request"),
    start_service("load.example.org", ts32299_ro),
    true = diameter:subscribe(bench),
    Config = [{raddr, {127,0,0,1}}, {rport, Port} | ?TCP],
    {ok, _} = diameter:add_transport(bench, {connect, [{transport_module, diameter_tcp}, {transport_config, Config}]}),
    receive #diameter_event{info = Info} when element(1, Info) == up -> ok end,
    Done = counters:new(1, []),
    [spawn_opt(fun() -> call(Done, Caller * 1000000000000) end, [monitor, ?HEAP])
     || Caller <- lists:seq(1000, 999 + InFlight)],
    pause(WarmUp),
    {Cpu, Count} = {cpu_microseconds(), counters:get(Done, 1)},
    pause(Seconds),
    finish("{\"cpu\":~f}", [(cpu_microseconds() - Cpu) / (counters:get(Done, 1) - Count)]).

pause(Seconds) ->
    receive {'DOWN', _, _, _, Reason} -> exit(Reason) after round(1000 * Seconds) -> ok end.

call(Done, Number) ->
    Session = <<"load.example.org;1700000000;", (integer_to_binary(Number))/binary>>,
    CCR = (persistent_term:get(model))#'CCR'{'Session-Id' = Session},
    #'CCA'{'Session-Id' = Session, 'Result-Code' = 2001, 'Multiple-Services-Credit-Control' = Services} =
        diameter:call(bench, app, CCR, [{timeout, 30000}]),
    [[?QUOTA], [?QUOTA]] = [Units#'Granted-Service-Unit'.'CC-Total-Octets'
                            || #'Multiple-Services-Credit-Control'{'Granted-Service-Unit' = [Units]} <- Services],
    counters:add(Done, 1, 1),
    call(Done, Number + 1).

pick_peer([Peer | _], _, _, _) -> {ok, Peer}.
prepare_request(Packet, _, _) -> {send, Packet}.
handle_answer(#diameter_packet{msg = Answer, errors = []}, _, _, _) -> Answer.
handle_error(Reason, _, _, _) -> {error, Reason}.

%% ---- Codec ----

codec([Name, Kind | Times]) ->
    process_flag(min_heap_size, element(2, ?HEAP)),
    Dictionary = dictionary(Name),
    Bytes = read_file(Name, Kind),
    #diameter_packet{header = Header, msg = Record, avps = Avps} = decode(Dictionary, Bytes),
    Encode = fun() -> diameter_codec:encode(Dictionary, #diameter_packet{header = Header, msg = Record}) end,
    Decode = fun() -> decode(Dictionary, Bytes) end,
    Rates = [rate(Operation, [number(Time) || Time <- Times]) || Operation <- [Decode, Encode]],
    finish("{\"decode\":~f,\"encode\":~f,\"values\":~b,\"hex\":\"~s\"}",
           Rates ++ [count(Avps), binary:encode_hex((Encode())#diameter_packet.bin)]).

%% A grouped AVP appears as [Group | Members].
count([]) -> 0;
count([[_ | Members] | Rest]) -> count(Members) + count(Rest);
count([#diameter_avp{value = undefined} | Rest]) -> count(Rest);
count([#diameter_avp{} | Rest]) -> 1 + count(Rest).

rate(Operation, [WarmUp, Seconds]) ->
    repeat(Operation, clock() + WarmUp, 0),
    Cpu = cpu_microseconds(),
    Count = repeat(Operation, clock() + Seconds, 0),
    1.0e6 * Count / max(1, cpu_microseconds() - Cpu).

repeat(Operation, End, Count) ->
    Operation(),
    case Count rem 50 == 49 andalso clock() >= End of
        true -> Count + 1;
        false -> repeat(Operation, End, Count + 1)
    end.

%% ---- Measuring ----

clock() -> erlang:monotonic_time(microsecond) / 1.0e6.

%% User and system time of all threads, in ticks of 10 ms (proc(5)). statistics(runtime) leaves out the system's.
cpu_microseconds() ->
    {ok, Stat} = file:read_file("/proc/self/stat"),
    [User, System] = lists:sublist(binary:split(Stat, <<" ">>, [global]), 14, 2),
    10000 * (binary_to_integer(User) + binary_to_integer(System)).

number(Text) ->
    try list_to_integer(Text) catch error:badarg -> list_to_float(Text) end.

finish(Format, Values) ->
    io:format("result " ++ Format ++ "~n", Values),
    halt().
