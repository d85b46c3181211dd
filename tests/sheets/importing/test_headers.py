"""Exports as order systems and other planners write them. Each is `header=meaning` over one row."""

import pytest

from lcodesk.sheets.formats.any_file import pasted_grid
from lcodesk.sheets.importing.guessing.whole_draft import guess_draft

STOPS = {
    "English": (
        "Order ID=id;Location name=name;Address Line=address;Town/City=city;ZIP Code=postcode;Duration=service_min;"
        "Time window from=opens;Time window to=closes;Load #1=demand;Assigned To Driver=vehicle;"
        "Email=email;Unit weight=weight",
        "A1;Shop;1 Elm St;Ashby;02134;15;08:00;12:00;10;Al;a@example.com;3",
    ),
    "run together": (
        "StoreName=name;StoreLat=lat;StoreLong=lon;DemandKg=weight;OpenTime=opens;close_time=closes;"
        "Height=;SVC_MIN=service_min",
        "A;-36.8485;174.7633;100;0800;1700;3;5",
    ),
    "misspelt": ("Custmer=name;Adress=address;Lattitude=lat;Longtitude=lon;Wieght=weight", "Al;1 Elm St;47.1;9.5;3"),
    "billing beside shipping": (
        "Billing Street=;Shipping Street=street;Invoice value=;Total=;Gross weight=weight;Net weight=",
        "9 Oak St;1 Elm St;12;14;5;4",
    ),
    "German": (
        "Kd-Nr.=id;Name 1=name;Straße und Hausnr.=street;PLZ=postcode;Ort=city;Bruttogewicht=weight;"
        "Anz. Packstücke=demand;"
        "Lieferdatum=group;Anlieferung von=opens;Anlieferung bis=closes;Entladezeit (Min.)=service_min;Tour=vehicle",
        "1001;Müller;Weg 1;01067;Dresden;1.234,5;3;04.03.2026;08:00;12:00;10;T1",
    ),
    "Spanish": (
        "N° Pedido=id;Razón Social=name;DIRECCION=address;Comuna=city;Latitud=lat;Longitud=lon;"
        "Kilos=weight;Bultos=demand;"
        "Ventana horaria=windows;Tiempo de servicio=service_min;Patente=vehicle;Orden=sequence;Importe=",
        "1;Uno;Av A 1;Ñuñoa;-33,4512;-70,6012;12,5;2;09:00 a 13:00;10;AB12;2;900",
    ),
    "Portuguese": (
        "Cód. Cliente=id;Nome Fantasia=name;Logradouro=street;Número=house;Cidade=city;UF=region;CEP=postcode;"
        "Peso (kg)=weight;Qtde Volumes=demand;Hora Início=opens;Hora Fim=closes;"
        "Tempo Atendimento=service_min;Valor NF=",
        "1;A;Rua X;10;São Paulo;SP;01001-000;10,5;2;08h00;12h00;00:15;100,00",
    ),
    "French": (
        "N° BL=id;Raison sociale=name;Adresse 1=address;CP=postcode;Ville=city;"
        "Coordonnées GPS=position;Poids brut=weight;"
        "Nb palettes=demand;Créneau de livraison=windows;Temps de livraison (mn)=service_min;Tournée=vehicle",
        "1;A;1 rue X;75001;Paris;48.8601, 2.3401;12,5;2;8h-12h;10;T1",
    ),
    "Japanese": (
        "伝票No=id;得意先名=name;〒=postcode;住所１=address;緯度=lat;経度=lon;重量（ｋｇ)=weight;ｹｰｽ数=demand;時間指定=windows;"
        "作業時間=service_min;号車=vehicle;配送順=sequence;ＴＥＬ=phone;回収数=pickup;金額=",
        "1;山田商店;100-0001;千代田区1-1;35.6812;139.7671;12;3;9:00～12:00;10分;1号車;1;03-0000-0000;2;500",
    ),
    "Chinese": (
        "运单号=id;收货人=name;收货地址=address;经纬度=position;总重量（吨）=weight;体积(方)=volume;最早送达时间=opens;"
        "最晚送达时间=closes;卸货时间（分钟）=service_min;联系电话=phone",
        "1;甲;长安区1号;114.5123,38.0423;1.5;3;08:00;12:00;30;130",
    ),
    "a language that is not known": (
        "Rendelésszám=id;Utca és házszám=address;Szélesség=lat;Hosszúság=lon;Nyitvatartás=windows",
        "Z1;Fő utca 1, Győr;47,6875;17,6504;08:00-12:00",
    ),
    "the side in brackets": ("住所=address;到着希望(開始)=opens;到着希望(終了)=closes", "港区1-1;9:00;12:00"),
    "arrivals": ("Address=address;Earliest arrival=opens;Latest arrival=closes;Arrival=", "1 Elm St;9:00;12:00;10:00"),
    "degrees called x and y": ("X=lon;Y=lat;Qty=demand", "9.52151;47.14052;1"),
    "a plane": ("CUST NO.=id;XCOORD.=x;YCOORD.=y;DEMAND=demand;READY TIME=opens;DUE DATE=closes", "2;45;68;10;912;967"),
}
VEHICLES = {
    "English": (
        "Driver Name=id;Start Lat=start_lat;Start Lng=start_lon;Shift Start=shift_start;Max Weight (t)=weight;"
        "Cost/km=cost_per_km;Max Stops=max_stops;Break Start=break_from;Break End=break_to;Break Duration=break_min",
        "Al;49.25;-123.1;8:00;3;1.2;20;12:00;13:30;30",
    ),
    "German": (
        "Kennzeichen=id;Nutzlast=weight;Stellplätze=capacity;Arbeitszeit=shift;Hebebühne=skills",
        "A 1;3,5 t;12;6-15;ja",
    ),
    "Japanese": (
        "車両名=id;最大積載量(kg)=weight;台数=count;出発時刻=shift_start;帰着時刻=shift_end",
        "2t車;2000;2;8:00;17:00",
    ),
    "Chinese": (
        "车型=type;载重（吨）=weight;车辆数=count;固定成本=fixed_cost;每公里成本=cost_per_km",
        "4.2米;2;3;200;2",
    ),
    "types": ("type=type;number=count;capacity=capacity", "small;4;10"),
}


@pytest.mark.parametrize(
    ("role", "columns", "row"),
    [
        pytest.param(role, *case, id=f"{role}: {name}")
        for role, cases in (("stops", STOPS), ("vehicles", VEHICLES))
        for name, case in cases.items()
    ],
)
def test_what_each_column_means(role, columns, row):
    meanings = dict(column.split("=") for column in columns.split(";"))
    (sheet,) = guess_draft([pasted_grid("\t".join(meanings) + "\n" + row.replace(";", "\t"))]).sheets
    assert sheet.role == role
    assert {header: reading.meaning for header, reading in zip(sheet.headers, sheet.readings, strict=True)} == meanings
