%% An OCS, a PCRF and an HSS in Erlang/OTP, for the example scenarios. It refuses what fails OTP's own checks, prints
%% its port, each peer and each answer that it gets, and ends with its input.
-module(scenario_peer).
-export([main/0, peer_up/3, peer_down/3, pick_peer/4, prepare_request/3, prepare_retransmit/3,
         handle_answer/4, handle_error/4, handle_request/3]).
-include_lib("diameter/include/diameter.hrl").

-define(ORIGIN, #{'Origin-Host' => <<"otp.example.org">>, 'Origin-Realm' => <<"example.org">>}).
-define(GX, 16777238).

main() ->
    {ok, _} = application:ensure_all_started(diameter),
    sessions = ets:new(sessions, [named_table, public]),
    Dictionaries = [rfc8506, ts29212_gx, ts29214_rx, ts29272_s6a],
    ok = diameter:start_service(?MODULE,
        maps:to_list(?ORIGIN) ++
        [{'Vendor-Id', 0}, {'Product-Name', "OTP"}, {'Auth-Application-Id', [D:id() || D <- Dictionaries]},
         {decode_format, map}, {string_decode, false}
         | [{application, [{dictionary, D}, {module, ?MODULE}, {answer_errors, callback}]} || D <- Dictionaries]]),
    Transport = [{transport_module, diameter_tcp}, {transport_config, [{ip, "127.0.0.1"}, {port, 0}, {nodelay, true}]},
                 {capx_timeout, 90000}],
    {ok, _} = diameter:add_transport(?MODULE, {listen, Transport}),
    io:format("port ~b~n", [port()]),
    io:get_line(""),
    halt().

port() ->
    case [Port || {listen, Port, _} <- diameter_tcp:ports()] of
        [Port] -> Port;
        [] -> timer:sleep(10), port()
    end.

peer_up(_, _, State) -> io:format("up~n"), State.
peer_down(_, _, State) -> State.
pick_peer([Peer | _], _, _, _) -> {ok, Peer}.
prepare_request(Packet, _, _) -> {send, Packet}.
prepare_retransmit(Packet, _, _) -> {send, Packet}.
handle_answer(#diameter_packet{msg = [Name | Avps], errors = Errors}, _, _, _) ->
    io:format("answer ~s ~w ~w~n", [Name, maps:get('Result-Code', Avps, none), Errors]).
handle_error(Reason, _, _, _) -> io:format("error ~0p~n", [Reason]).

handle_request(#diameter_packet{header = Header, msg = [Name | Request], errors = []}, _, _) ->
    {Answer, Avps} = answer(Header#diameter_header.application_id, Name, Request),
    {reply, [Answer | maps:merge(maps:merge(?ORIGIN, maps:with(['Session-Id'], Request)), Avps)]};
handle_request(#diameter_packet{errors = Errors}, _, _) ->
    io:format("faults ~0p~n", [Errors]),
    {answer_message, 5012}.

answer(4, 'CCR', #{'CC-Request-Type' := Type} = Request) ->
    Grant = #{'Rating-Group' => [1], 'Granted-Service-Unit' => [#{'CC-Total-Octets' => [1 bsl 63 + 1]}]},
    [io:format("used ~b~n", [Used]) || #{'Used-Service-Unit' := [#{'CC-Total-Octets' := [Used]}]}
                                           <- maps:get('Multiple-Services-Credit-Control', Request)],
    {'CCA', (echo(Request))#{'Result-Code' => 2001, 'Multiple-Services-Credit-Control' => [Grant || Type /= 3]}};
answer(?GX, 'CCR', Request) ->
    [ets:insert(sessions, {Address, Request}) || Address <- maps:get('Framed-IP-Address', Request, [])],
    {'CCA', (echo(Request))#{'Result-Code' => [2001]}};
answer(_, 'AAR', #{'Session-Id' := Call, 'Framed-IP-Address' := [Address]} = Request) ->
    ets:insert(sessions, {Call, ets:lookup_element(sessions, Address, 2)}),
    Rule = #{'Charging-Rule-Name' => Call, 'QoS-Information' => [#{'QoS-Class-Identifier' => [1]}]},
    reauthorize(Call, #{'Charging-Rule-Install' => [#{'Charging-Rule-Definition' => [Rule]}]}),
    {'AAA', (echo(Request))#{'Result-Code' => [2001]}};
answer(_, 'STR', #{'Session-Id' := Call}) ->
    spawn(fun() -> timer:sleep(20), reauthorize(Call, #{'Charging-Rule-Remove' => [#{'Charging-Rule-Name' => [Call]}]}) end),
    {'STA', #{'Result-Code' => [2001]}};
answer(_, 'AIR', #{'User-Name' := <<"001019999999999">>}) ->
    {'AIA', #{'Auth-Session-State' => 1,
              'Experimental-Result' => [#{'Vendor-Id' => 10415, 'Experimental-Result-Code' => 5001}]}};
answer(_, 'AIR', #{'Visited-PLMN-Id' := <<16#00f110:24>>}) ->
    Vector = #{'RAND' => <<1:128>>, 'XRES' => <<2:64>>, 'AUTN' => <<3:128>>, 'KASME' => <<4:256>>},
    s6a('AIA', #{'Authentication-Info' => [#{'E-UTRAN-Vector' => [Vector]}]});
answer(_, 'ULR', _) ->
    Ambr = #{'Max-Requested-Bandwidth-UL' => 50000000, 'Max-Requested-Bandwidth-DL' => 100000000},
    s6a('ULA', #{'Subscription-Data' => [#{'AMBR' => [Ambr]}]});
answer(_, 'PUR', _) ->
    s6a('PUA', #{}).

s6a(Name, Avps) -> {Name, Avps#{'Result-Code' => [2001], 'Auth-Session-State' => 1}}.

echo(Request) -> maps:with(['Auth-Application-Id', 'CC-Request-Type', 'CC-Request-Number'], Request).

reauthorize(Call, Rules) ->
    #{'Session-Id' := Session, 'Origin-Host' := Host, 'Origin-Realm' := Realm} = ets:lookup_element(sessions, Call, 2),
    Avps = Rules#{'Session-Id' => Session, 'Auth-Application-Id' => ?GX, 'Destination-Host' => Host,
                  'Destination-Realm' => Realm, 'Re-Auth-Request-Type' => 0},
    diameter:call(?MODULE, ts29212_gx, ['RAR' | maps:merge(?ORIGIN, Avps)], [{timeout, 90000}]).
