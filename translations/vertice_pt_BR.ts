<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>Text</name>
    <message>
        <source>The file %1 does not exist.</source>
        <translation>O arquivo %1 não existe.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 é uma pasta, não um arquivo.</translation>
    </message>
    <message>
        <source>%1 is over the limit of 512 MB.</source>
        <translation>%1 passa do limite de 512 MB.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Não foi possível ler %1: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a DI1 ticker such as DI1F27</source>
        <translation>“%1” não é um código de DI1 como DI1F27</translation>
    </message>
    <message>
        <source>the row has no term</source>
        <translation>a linha não tem prazo</translation>
    </message>
    <message>
        <source>the price is not positive</source>
        <translation>o preço não é positivo</translation>
    </message>
    <message>
        <source>A quotation mark on line %1 is never closed.</source>
        <translation>Aspas abertas na linha %1 nunca são fechadas.</translation>
    </message>
    <message>
        <source>%1 (simulated data)</source>
        <translation>%1 (dados simulados)</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from 0 up.</source>
        <translation>“%1” não é um número inteiro a partir de 0.</translation>
    </message>
    <message>
        <source>More with --table: %1</source>
        <translation>Mais com --table: %1</translation>
    </message>
    <message>
        <source>The file is over the limit of 512 MB.</source>
        <translation>O arquivo passa do limite de 512 MB.</translation>
    </message>
    <message>
        <source>Line %1 is over the limit of 1 MB.</source>
        <translation>A linha %1 passa do limite de 1 MB.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The date is neither in the file nor in its name, so it must be given.</source>
        <translation>A data não está no arquivo nem no nome dele, e precisa ser informada.</translation>
    </message>
    <message>
        <source>The workbook is damaged.</source>
        <translation>A planilha está danificada.</translation>
    </message>
    <message>
        <source>a row above gives this group another value</source>
        <translation>uma linha acima dá outro valor a este grupo</translation>
    </message>
    <message>
        <source>a bond&apos;s price is not a possible one</source>
        <translation>o preço de um título é inválido</translation>
    </message>
</context>
<context>
    <name>vertice::Text</name>
    <message>
        <source>continuous</source>
        <translation>contínua</translation>
    </message>
    <message>
        <source>annual effective</source>
        <translation>efetiva anual</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>linear</translation>
    </message>
    <message>
        <source>Every coefficient must be a number.</source>
        <translation>Todo coeficiente deve ser um número.</translation>
    </message>
    <message>
        <source>β0 is %1, but the betas are fractions: write 7.6% as 0.076.</source>
        <translation>β0 é %1, mas os betas são frações: escreva 7,6% como 0,076.</translation>
    </message>
    <message>
        <source>The betas must lie between -1000 and 1000.</source>
        <translation>Os betas devem ficar entre -1000 e 1000.</translation>
    </message>
    <message>
        <source>The decays λ1 and λ2 must be positive, and at most 1000.</source>
        <translation>Os decaimentos λ1 e λ2 devem ser positivos e no máximo 1000.</translation>
    </message>
    <message>
        <source>The limits of the decays must be in rising order, between 0.0001 and 1000.</source>
        <translation>Os limites dos decaimentos devem estar em ordem crescente, entre 0,0001 e 1000.</translation>
    </message>
    <message>
        <source>The limit of the betas must be between 0.01 and 100.</source>
        <translation>O limite dos betas deve ficar entre 0,01 e 100.</translation>
    </message>
    <message>
        <source>There are no quotes on this date.</source>
        <translation>Não há cotações nesta data.</translation>
    </message>
    <message>
        <source>No expiry traded enough contracts, so there is no liquid point.</source>
        <translation>Nenhum vencimento negociou contratos suficientes, portanto não há ponto líquido.</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Não executado</translation>
    </message>
    <message>
        <source>Converged</source>
        <translation>Convergiu</translation>
    </message>
    <message>
        <source>Reached the iteration limit</source>
        <translation>Atingiu o limite de iterações</translation>
    </message>
    <message>
        <source>The best individual stopped changing</source>
        <translation>O melhor indivíduo parou de mudar</translation>
    </message>
    <message>
        <source>Reached the generation limit</source>
        <translation>Atingiu o limite de gerações</translation>
    </message>
    <message>
        <source>σ must be above 0 and at most 10.</source>
        <translation>σ deve ser maior que 0 e no máximo 10.</translation>
    </message>
    <message>
        <source>η must be above 0 and below 1.</source>
        <translation>η deve ser maior que 0 e menor que 1.</translation>
    </message>
    <message>
        <source>α must be from 1 to 100.</source>
        <translation>α deve ficar entre 1 e 100.</translation>
    </message>
    <message>
        <source>π must be from 0 to 1.</source>
        <translation>π deve ficar entre 0 e 1.</translation>
    </message>
    <message>
        <source>The population must be from 10 to 100000.</source>
        <translation>A população deve ficar entre 10 e 100000.</translation>
    </message>
    <message>
        <source>The limits on generations must be at least 1.</source>
        <translation>Os limites de gerações devem ser de pelo menos 1.</translation>
    </message>
    <message>
        <source>Global search</source>
        <translation>Busca global</translation>
    </message>
    <message>
        <source>Genetic algorithm</source>
        <translation>Algoritmo genético</translation>
    </message>
    <message>
        <source>The flat short end must be from 0 to 10 years long.</source>
        <translation>O trecho inicial constante deve ter de 0 a 10 anos.</translation>
    </message>
    <message>
        <source>Too few points: %1 cannot fix %2 parameters.</source>
        <translation>Poucos vértices (%1) para determinar %2 parâmetros.</translation>
    </message>
    <message>
        <source>The fit of the date before</source>
        <translation>O ajuste da data anterior</translation>
    </message>
    <message>
        <source>Typed coefficients</source>
        <translation>Coeficientes digitados</translation>
    </message>
    <message>
        <source>Flat at the last liquid rate</source>
        <translation>Constante na última taxa líquida</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>The period ends before it starts.</source>
        <translation>O período termina antes de começar.</translation>
    </message>
    <message>
        <source>The calibration period ends before it starts.</source>
        <translation>O período de calibragem termina antes de começar.</translation>
    </message>
    <message>
        <source>There are no quotes in the chosen period.</source>
        <translation>Não há cotações no período escolhido.</translation>
    </message>
    <message>
        <source>No date could be fitted. %1: %2</source>
        <translation>Nenhuma data pôde ser ajustada. %1: %2</translation>
    </message>
    <message>
        <source>30 years</source>
        <translation>30 anos</translation>
    </message>
    <message>
        <source>50 years</source>
        <translation>50 anos</translation>
    </message>
    <message>
        <source>120 years</source>
        <translation>120 anos</translation>
    </message>
    <message>
        <source>All dates</source>
        <translation>Todas as datas</translation>
    </message>
    <message>
        <source>Before calibration</source>
        <translation>Antes da calibragem</translation>
    </message>
    <message>
        <source>Calibration period</source>
        <translation>Período de calibragem</translation>
    </message>
    <message>
        <source>After calibration</source>
        <translation>Após a calibragem</translation>
    </message>
    <message>
        <source>The stability weight must be from 0 to 1, not %1.</source>
        <translation>O peso de estabilidade deve ficar entre 0 e 1, e não %1.</translation>
    </message>
    <message>
        <source>There are no points to fit.</source>
        <translation>Não há vértices para ajustar.</translation>
    </message>
    <message>
        <source>Day first: 31/01/2020</source>
        <translation>Dia primeiro: 31/01/2020</translation>
    </message>
    <message>
        <source>Month first: 01/31/2020</source>
        <translation>Mês primeiro: 01/31/2020</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>O arquivo está vazio.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Não foi possível gravar %1: %2.</translation>
    </message>
    <message>
        <source>Business days</source>
        <translation>Dias úteis</translation>
    </message>
    <message>
        <source>Calendar days</source>
        <translation>Dias corridos</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Meses</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Anos</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Order of day and month</source>
        <translation>Ordem de dia e mês</translation>
    </message>
    <message>
        <source>Unit of the rates</source>
        <translation>Unidade das taxas</translation>
    </message>
    <message>
        <source>Unit of the terms</source>
        <translation>Unidade dos prazos</translation>
    </message>
    <message>
        <source>Import the other rows</source>
        <translation>Importar as demais linhas</translation>
    </message>
    <message>
        <source>Use the new values</source>
        <translation>Usar os novos valores</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Decimal point: 1,234.56</source>
        <translation>Ponto decimal: 1,234.56</translation>
    </message>
    <message>
        <source>Decimal comma: 1.234,56</source>
        <translation>Vírgula decimal: 1.234,56</translation>
    </message>
    <message>
        <source>The highest fixed rate of %1 is %2% a year. The rates may be fractions instead of percent.</source>
        <translation>A maior taxa prefixada de %1 é %2% ao ano. As taxas podem estar em frações, e não em porcentagem.</translation>
    </message>
    <message>
        <source>The rates of %1 run from %2% to %3% a year. The term and rate columns may be swapped.</source>
        <translation>As taxas de %1 vão de %2% a %3% ao ano. As colunas de prazo e taxa podem estar trocadas.</translation>
    </message>
    <message>
        <source>%1 has quotes but is not a business day.</source>
        <translation>%1 tem cotações, mas não é dia útil.</translation>
    </message>
    <message>
        <source>“%1” is not a curve: use pre, ipca, igpm, tr or usd</source>
        <translation>“%1” não é uma curva: use pre, ipca, igpm, tr ou usd</translation>
    </message>
    <message>
        <source>The file does not say which curve its rates belong to.</source>
        <translation>O arquivo não diz a que curva pertencem as suas taxas.</translation>
    </message>
    <message>
        <source>The file has no date column, so its date must be given.</source>
        <translation>O arquivo não tem coluna de data, portanto é preciso informar a data.</translation>
    </message>
    <message>
        <source>Quotes left out because they expire on their own date: %1.</source>
        <translation>Cotações ignoradas por vencerem na própria data: %1.</translation>
    </message>
    <message>
        <source>two rates for one term: %1% here and %2% on line %3, for %4 business {day|days} on %5</source>
        <translation>duas taxas para o mesmo prazo: %1% aqui e %2% na linha %3, para %4 {dia útil|dias úteis} em %5</translation>
    </message>
    <message>
        <source>line %1 has the same quote with another number of contracts</source>
        <translation>a linha %1 tem a mesma cotação com outro número de contratos</translation>
    </message>
    <message>
        <source>On line %1 the days given are not the days to the maturity. The days given were used.</source>
        <translation>Na linha %1, os dias informados não são os dias até o vencimento. Foram usados os dias informados.</translation>
    </message>
    <message>
        <source>the number of contracts is negative</source>
        <translation>o número de contratos é negativo</translation>
    </message>
    <message>
        <source>The term “%1” has no unit, and its heading gives none.</source>
        <translation>O prazo “%1” não tem unidade, e o cabeçalho não a informa.</translation>
    </message>
    <message>
        <source>The rate column is missing: name it rate_pct, or give settlement_pu.</source>
        <translation>Falta a coluna de taxa: chame-a de “Taxa (%)”, ou informe o “PU”.</translation>
    </message>
    <message>
        <source>The term column is missing: name it business_days, calendar_days, term_months, term_years, maturity or ticker.</source>
        <translation>Falta a coluna de prazo: chame-a de “Dias úteis”, “Dias corridos”, “Meses”, “Anos”, “Vencimento” ou “Código”.</translation>
    </message>
    <message>
        <source>Line %1 is over the limit of 1 MB.</source>
        <translation>A linha %1 passa do limite de 1 MB.</translation>
    </message>
    <message>
        <source>The file is over the limit of 5 million rows.</source>
        <translation>O arquivo passa do limite de 5 milhões de linhas.</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origem</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulado</translation>
    </message>
    <message>
        <source>There is no table “%1”. The tables are: %2.</source>
        <translation>Não existe a tabela “%1”. As tabelas são: %2.</translation>
    </message>
    <message>
        <source>Two columns mean the same as “%1”. Rename or remove one.</source>
        <translation>Duas colunas significam o mesmo que “%1”. Renomeie ou remova uma delas.</translation>
    </message>
    <message>
        <source>The table has a header but no rows.</source>
        <translation>A tabela tem cabeçalho, mas nenhuma linha.</translation>
    </message>
    <message>
        <source>“%1” can have a decimal mark or a thousands mark, and no other number settles which.</source>
        <translation>“%1” pode ter separador decimal ou de milhar, e nenhum outro número resolve a dúvida.</translation>
    </message>
    <message>
        <source>“%1” can start with the day or with the month, and no other date settles which.</source>
        <translation>“%1” pode começar pelo dia ou pelo mês, e nenhuma outra data resolve a dúvida.</translation>
    </message>
    <message>
        <source>The rate “%1” can be a percentage or a fraction, and its heading does not say which.</source>
        <translation>A taxa “%1” pode ser porcentagem ou fração, e o cabeçalho não diz qual.</translation>
    </message>
    <message>
        <source>the row has more cells than the header</source>
        <translation>a linha tem mais células que o cabeçalho</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>linha %1, coluna %2: %3</translation>
    </message>
    <message>
        <source>Rows that cannot be read: %1 of %2.</source>
        <translation>Linhas que não puderam ser lidas: %1 de %2.</translation>
    </message>
    <message>
        <source>Rows left out: %1 of %2. The first is %3.</source>
        <translation>Linhas ignoradas: %1 de %2. A primeira é a %3.</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>a célula está vazia</translation>
    </message>
    <message>
        <source>“%1” has another decimal mark than the rest of the file</source>
        <translation>“%1” usa um separador decimal diferente do usado no resto do arquivo</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>“%1” não é um número</translation>
    </message>
    <message>
        <source>“%1” is not a whole number</source>
        <translation>“%1” não é um número inteiro</translation>
    </message>
    <message>
        <source>“%1” is not a date</source>
        <translation>“%1” não é uma data</translation>
    </message>
    <message>
        <source>The file is a web page or XML, not a table. It may be an error page saved as data.</source>
        <translation>O arquivo é uma página da web ou XML, não uma tabela. Pode ser uma página de erro salva como dados.</translation>
    </message>
    <message>
        <source>Fixed rate</source>
        <translation>Prefixada</translation>
    </message>
    <message>
        <source>IPCA coupon</source>
        <translation>Cupom de IPCA</translation>
    </message>
    <message>
        <source>IGP-M coupon</source>
        <translation>Cupom de IGP-M</translation>
    </message>
    <message>
        <source>TR coupon</source>
        <translation>Cupom de TR</translation>
    </message>
    <message>
        <source>Dollar coupon</source>
        <translation>Cupom de dólar</translation>
    </message>
    <message>
        <source>Own list</source>
        <translation>Lista própria</translation>
    </message>
    <message>
        <source>Futures</source>
        <translation>Futuros</translation>
    </message>
    <message>
        <source>Reference table</source>
        <translation>Taxas referenciais</translation>
    </message>
    <message>
        <source>the term is not after the date</source>
        <translation>o prazo não é posterior à data</translation>
    </message>
    <message>
        <source>the term is over the limit of 200 years</source>
        <translation>o prazo passa do limite de 200 anos</translation>
    </message>
    <message>
        <source>a rate of %1% a year is outside -100% to 1000%</source>
        <translation>uma taxa de %1% ao ano está fora da faixa de -100% a 1000%</translation>
    </message>
    <message>
        <source>Month ends</source>
        <translation>Fins de mês</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Todos os dias</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Mantido</translation>
    </message>
    <message>
        <source>Included by hand</source>
        <translation>Incluído à mão</translation>
    </message>
    <message>
        <source>Not a futures expiry</source>
        <translation>Fora de vencimento de futuro</translation>
    </message>
    <message>
        <source>Past the last liquid expiry</source>
        <translation>Após o último vencimento líquido</translation>
    </message>
    <message>
        <source>Under the shortest term</source>
        <translation>Abaixo do prazo mínimo</translation>
    </message>
    <message>
        <source>Over the longest term</source>
        <translation>Acima do prazo máximo</translation>
    </message>
    <message>
        <source>Boxplot outlier</source>
        <translation>Outlier do boxplot</translation>
    </message>
    <message>
        <source>Excluded by hand</source>
        <translation>Excluído à mão</translation>
    </message>
    <message>
        <source>The minimum number of contracts cannot be negative.</source>
        <translation>O número mínimo de contratos não pode ser negativo.</translation>
    </message>
    <message>
        <source>The shortest term cannot be negative.</source>
        <translation>O prazo mínimo não pode ser negativo.</translation>
    </message>
    <message>
        <source>The longest term must be at least one day.</source>
        <translation>O prazo máximo deve ser de pelo menos um dia.</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>Cotações</translation>
    </message>
    <message>
        <source>Rate, % a year</source>
        <translation>Taxa, % a.a.</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>Contratos</translation>
    </message>
    <message>
        <source>Maturity</source>
        <translation>Vencimento</translation>
    </message>
    <message>
        <source>Term, years</source>
        <translation>Prazo, anos</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>Primeira data</translation>
    </message>
    <message>
        <source>Last date</source>
        <translation>Última data</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datas</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lacunas</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Depois de</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes de</translation>
    </message>
    <message>
        <source>Business days missing</source>
        <translation>Dias úteis ausentes</translation>
    </message>
    <message>
        <source>Months missing</source>
        <translation>Meses ausentes</translation>
    </message>
    <message>
        <source>Dropped points</source>
        <translation>Vértices descartados</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>LLP, years</source>
        <translation>LLP, anos</translation>
    </message>
    <message>
        <source>RMSE, bp</source>
        <translation>REQM, pb</translation>
    </message>
    <message>
        <source>30 years, %</source>
        <translation>30 anos, %</translation>
    </message>
    <message>
        <source>50 years, %</source>
        <translation>50 anos, %</translation>
    </message>
    <message>
        <source>120 years, %</source>
        <translation>120 anos, %</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Método de busca</translation>
    </message>
    <message>
        <source>Why it stopped</source>
        <translation>Motivo da parada</translation>
    </message>
    <message>
        <source>Fit part</source>
        <translation>Parcela de ajuste</translation>
    </message>
    <message>
        <source>Stability part</source>
        <translation>Parcela de estabilidade</translation>
    </message>
    <message>
        <source>On a bound</source>
        <translation>No limite</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Gerações</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>Avaliações</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Coeficientes</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Taxas</translation>
    </message>
    <message>
        <source>Spot, % a year</source>
        <translation>À vista, % a.a.</translation>
    </message>
    <message>
        <source>Forward, % a year</source>
        <translation>A termo, % a.a.</translation>
    </message>
    <message>
        <source>Discount factor</source>
        <translation>Fator de desconto</translation>
    </message>
    <message>
        <source>Market, %</source>
        <translation>Mercado, %</translation>
    </message>
    <message>
        <source>Fitted, %</source>
        <translation>Ajuste, %</translation>
    </message>
    <message>
        <source>Error, bp</source>
        <translation>Erro, pb</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Erro relativo</translation>
    </message>
    <message>
        <source>In use, %</source>
        <translation>Em uso, %</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Local minima</source>
        <translation>Mínimos locais</translation>
    </message>
    <message>
        <source>× lowest</source>
        <translation>× o menor</translation>
    </message>
    <message>
        <source>On %1 dates, from %2: %3</source>
        <translation>Em %1 datas, a partir de %2: %3</translation>
    </message>
    <message>
        <source>The fit misses the quotes by over 50 bp. Check their columns and units.</source>
        <translation>O ajuste se afasta das cotações em mais de 50 pb. Confira as colunas e as unidades.</translation>
    </message>
    <message>
        <source>There is no previous curve, so the stability weight is 0.</source>
        <translation>Não há curva anterior, portanto o peso de estabilidade é 0.</translation>
    </message>
    <message>
        <source>No DI1 volumes are loaded, so the %1-contract rule was not applied.</source>
        <translation>Sem volumes de DI1 carregados, a regra dos %1 contratos não foi aplicada.</translation>
    </message>
    <message>
        <source>A coefficient rests on its bound.</source>
        <translation>Um coeficiente parou no limite da busca; a tabela Método de busca diz qual. Confira a ponta longa.</translation>
    </message>
    <message>
        <source>The solver reached its iteration limit.</source>
        <translation>A busca do ajuste atingiu o limite de iterações.</translation>
    </message>
    <message>
        <source>unexpected value %1</source>
        <translation>valor inesperado %1</translation>
    </message>
    <message>
        <source>Standard deviations</source>
        <translation>Desvios-padrão</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>All dates, pp</source>
        <translation>Todas as datas, p.p.</translation>
    </message>
    <message>
        <source>Calibration, pp</source>
        <translation>Calibragem, p.p.</translation>
    </message>
    <message>
        <source>After, pp</source>
        <translation>Após, p.p.</translation>
    </message>
    <message>
        <source>Mean, %</source>
        <translation>Média, %</translation>
    </message>
    <message>
        <source>Lowest, %</source>
        <translation>Mínimo, %</translation>
    </message>
    <message>
        <source>Highest, %</source>
        <translation>Máximo, %</translation>
    </message>
    <message>
        <source>Relative errors</source>
        <translation>Erros relativos</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Período</translation>
    </message>
    <message>
        <source>Median, %</source>
        <translation>Mediana, %</translation>
    </message>
    <message>
        <source>95th percentile, %</source>
        <translation>Percentil 95, %</translation>
    </message>
    <message>
        <source>Histogram of the relative errors</source>
        <translation>Histograma dos erros relativos</translation>
    </message>
    <message>
        <source>From, %</source>
        <translation>De, %</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporção</translation>
    </message>
    <message>
        <source>Against SUSEP</source>
        <translation>Comparação com a Susep</translation>
    </message>
    <message>
        <source>SUSEP&apos;s β0, %</source>
        <translation>β0 da Susep, %</translation>
    </message>
    <message>
        <source>SUSEP&apos;s LLR, %</source>
        <translation>LLR da Susep, %</translation>
    </message>
    <message>
        <source>Former method&apos;s β0, %</source>
        <translation>β0 do método antigo, %</translation>
    </message>
    <message>
        <source>FenaPrevi&apos;s β0, %</source>
        <translation>β0 da FenaPrevi, %</translation>
    </message>
    <message>
        <source>Skipped dates</source>
        <translation>Datas ignoradas</translation>
    </message>
    <message>
        <source>%1 was skipped. %2</source>
        <translation>A data %1 foi ignorada. %2</translation>
    </message>
    <message>
        <source>Dates skipped in all: %1.</source>
        <translation>Total de datas ignoradas: %1.</translation>
    </message>
    <message>
        <source>%1, %2, %3 business {day|days}: %4% here, %5% loaded</source>
        <translation>%1, %2, %3 {dia útil|dias úteis}: %4% aqui, %5% na já carregada</translation>
    </message>
    <message>
        <source>%1: quotes that differ from those already loaded: %2.</source>
        <translation>%1: cotações diferentes das já carregadas: %2.</translation>
    </message>
    <message>
        <source>There are no quotes.</source>
        <translation>Não há cotações.</translation>
    </message>
    <message>
        <source>There are no quotes for the curve %1, only for: %2.</source>
        <translation>Não há cotações da curva %1, apenas de: %2.</translation>
    </message>
    <message>
        <source>There are no quotes on %1. The nearest date with quotes is %2.</source>
        <translation>Não há cotações em %1. A data mais próxima com cotações é %2.</translation>
    </message>
    <message>
        <source>it is nested too deeply</source>
        <translation>há níveis aninhados demais</translation>
    </message>
    <message>
        <source>%1 is a corrupt study: %2</source>
        <translation>%1 é um estudo corrompido: %2</translation>
    </message>
    <message>
        <source>it does not say that it is a study</source>
        <translation>ele não se identifica como estudo</translation>
    </message>
    <message>
        <source>its format version is unknown</source>
        <translation>a versão do formato é desconhecida</translation>
    </message>
    <message>
        <source>it is cut short or garbled at byte %1</source>
        <translation>está truncado ou ilegível no byte %1</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Vértice, in format %2. This one reads formats up to %3.</source>
        <translation>%1 foi salvo por um Vértice mais novo, no formato %2. Este lê formatos até o %3.</translation>
    </message>
    <message>
        <source>The study would be over the limit of 512 MB, and could not be opened again.</source>
        <translation>O estudo passaria do limite de 512 MB e não poderia ser reaberto.</translation>
    </message>
    <message>
        <source>%1 (simulated data)</source>
        <translation>%1 (dados simulados)</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>Upper edge</source>
        <translation>Limite superior</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Restaurar o zoom</translation>
    </message>
    <message>
        <source>Copy or save the chart</source>
        <translation>Copiar ou salvar o gráfico</translation>
    </message>
    <message>
        <source>Fitting the curves</source>
        <translation>Ajustando as curvas</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Previous curve</source>
        <translation>Curva anterior</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Extrapolation</source>
        <translation>Extrapolação</translation>
    </message>
    <message>
        <source>Past the last liquid point</source>
        <translation>Após o último ponto líquido</translation>
    </message>
    <message>
        <source>Market less fit</source>
        <translation>Mercado menos ajuste</translation>
    </message>
    <message>
        <source>bp</source>
        <translation>pb</translation>
    </message>
    <message>
        <source>%1
%2</source>
        <translation>%1
%2</translation>
    </message>
    <message>
        <source>Click to exclude it</source>
        <translation>Clique para excluir</translation>
    </message>
    <message>
        <source>The rate at an infinite term</source>
        <translation>A taxa no prazo infinito</translation>
    </message>
    <message>
        <source>Last liquid rate</source>
        <translation>Última taxa líquida</translation>
    </message>
    <message>
        <source>LLR: the rate of the longest point kept</source>
        <translation>LLR: a taxa do vértice mais longo mantido</translation>
    </message>
    <message>
        <source>Last liquid point</source>
        <translation>Último ponto líquido</translation>
    </message>
    <message>
        <source>LLP: the term of the longest point kept</source>
        <translation>LLP: o prazo do vértice mais longo mantido</translation>
    </message>
    <message>
        <source>50-year rate</source>
        <translation>Taxa de 50 anos</translation>
    </message>
    <message>
        <source>Fit error</source>
        <translation>Erro de ajuste</translation>
    </message>
    <message>
        <source>The root mean square of market less fit, over the points kept</source>
        <translation>A raiz do erro quadrático médio entre mercado e ajuste, nos vértices mantidos</translation>
    </message>
    <message>
        <source>Points kept</source>
        <translation>Vértices mantidos</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>This date&apos;s points</source>
        <translation>Vértices desta data</translation>
    </message>
    <message>
        <source>Click a point, or press Enter on its row, to exclude it or bring it back.</source>
        <translation>Clique em um vértice, ou tecle Enter na linha dele, para excluí-lo ou reincluí-lo.</translation>
    </message>
    <message>
        <source>Restore the points</source>
        <translation>Restaurar os vértices</translation>
    </message>
    <message>
        <source>Point selection</source>
        <translation>Seleção de vértices</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>As fractions; compounding: %1.</source>
        <translation>Em frações; capitalização: %1.</translation>
    </message>
    <message>
        <source>Paste the coefficients</source>
        <translation>Colar os coeficientes</translation>
    </message>
    <message>
        <source>The clipboard does not hold six coefficients, or Nelson-Siegel&apos;s four.</source>
        <translation>A área de transferência não contém seis coeficientes, nem os quatro de Nelson-Siegel.</translation>
    </message>
    <message>
        <source>Use the official curve of Dec 2019</source>
        <translation>Usar a curva oficial de dez/2019</translation>
    </message>
    <message>
        <source>Exclude a point</source>
        <translation>Excluir um vértice</translation>
    </message>
    <message>
        <source>Include a point</source>
        <translation>Incluir um vértice</translation>
    </message>
    <message>
        <source>Use Nelson-Siegel</source>
        <translation>Usar Nelson-Siegel</translation>
    </message>
    <message>
        <source>%1, %2 business {day|days}
%3% a year</source>
        <translation>%1, %2 {dia útil|dias úteis}
%3% a.a.</translation>
    </message>
    <message>
        <source>%1, %2 {contract|contracts}</source>
        <translation>%1, %2 {contrato|contratos}</translation>
    </message>
    <message>
        <source>Click to include it</source>
        <translation>Clique para incluir</translation>
    </message>
    <message>
        <source>Spot</source>
        <translation>À vista</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>A termo</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Desconto</translation>
    </message>
    <message>
        <source>Dropped by a rule</source>
        <translation>Descartado por regra</translation>
    </message>
    <message>
        <source>Quotes by date and term</source>
        <translation>Cotações por data e prazo</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>Open files…</source>
        <translation>Abrir arquivos…</translation>
    </message>
    <message>
        <source>Remove the selected file</source>
        <translation>Remover o arquivo selecionado</translation>
    </message>
    <message>
        <source>β0 against the last liquid rate</source>
        <translation>β0 e a última taxa líquida</translation>
    </message>
    <message>
        <source>The rates that discount long liabilities</source>
        <translation>As taxas que descontam passivos longos</translation>
    </message>
    <message>
        <source>Spot rate by date and term</source>
        <translation>ETTJ por data e prazo</translation>
    </message>
    <message>
        <source>Relative errors of the fit</source>
        <translation>Erros relativos do ajuste</translation>
    </message>
    <message>
        <source>|market − fit| / |market|, up to this many %</source>
        <translation>|mercado − ajuste| / |mercado|, até este valor em %</translation>
    </message>
    <message>
        <source>% of the points</source>
        <translation>% dos vértices</translation>
    </message>
    <message>
        <source>more</source>
        <translation>mais</translation>
    </message>
    <message>
        <source>%1 pp</source>
        <translation>%1 p.p.</translation>
    </message>
    <message>
        <source>SUSEP&apos;s criterion: the standard deviation of β0 is below that of the last liquid rate.</source>
        <translation>Critério da Susep: o desvio-padrão de β0 é menor que o da última taxa líquida.</translation>
    </message>
    <message>
        <source>β0 is steadier</source>
        <translation>β0 oscila menos</translation>
    </message>
    <message>
        <source>β0 swings more</source>
        <translation>β0 oscila mais</translation>
    </message>
    <message>
        <source>Too few dates</source>
        <translation>Poucas datas</translation>
    </message>
    <message>
        <source>Deviation of β0</source>
        <translation>Desvio de β0</translation>
    </message>
    <message>
        <source>Deviation of the LLR</source>
        <translation>Desvio da LLR</translation>
    </message>
    <message>
        <source>β0 and LLR</source>
        <translation>β0 e LLR</translation>
    </message>
    <message>
        <source>Long rates</source>
        <translation>Taxas longas</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Erros</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>No date could be fitted</source>
        <translation>Nenhuma data pôde ser ajustada</translation>
    </message>
    <message>
        <source>Look at the points</source>
        <translation>Ver os vértices</translation>
    </message>
    <message>
        <source>No data yet</source>
        <translation>Ainda não há dados</translation>
    </message>
    <message>
        <source>Open the simulated sample</source>
        <translation>Abrir o exemplo simulado</translation>
    </message>
    <message>
        <source>No quotes for this curve</source>
        <translation>Não há cotações desta curva</translation>
    </message>
    <message>
        <source>No dates in the chosen period</source>
        <translation>Não há datas no período escolhido</translation>
    </message>
    <message>
        <source>Use every date</source>
        <translation>Usar todas as datas</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Retomar</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Sem resultado</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>% a year, %1</source>
        <translation>% a.a., %1</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>The global search finds the lowest objective and needs no seed. SUSEP&apos;s genetic algorithm may stop at another minimum.</source>
        <translation>A busca global encontra o melhor ajuste e não depende de sorteio. O algoritmo genético da Susep pode parar em outro mínimo.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Stability weight</source>
        <translation>Peso de estabilidade</translation>
    </message>
    <message>
        <source>Apply SUSEP&apos;s filters</source>
        <translation>Aplicar os filtros da Susep</translation>
    </message>
    <message>
        <source>Drop boxplot outliers</source>
        <translation>Descartar outliers do boxplot</translation>
    </message>
    <message>
        <source>Filter own lists too</source>
        <translation>Filtrar também listas próprias</translation>
    </message>
    <message>
        <source>A list without tickers or volumes is taken as already chosen. Tick this if it is a copy of B3&apos;s full table.</source>
        <translation>Uma lista sem códigos nem volumes é tratada como já selecionada. Marque se ela for uma cópia da tabela completa da B3.</translation>
    </message>
    <message>
        <source>Contracts in the last expiry</source>
        <translation>Contratos no último vencimento</translation>
    </message>
    <message>
        <source>Shortest term, calendar days</source>
        <translation>Prazo mínimo, dias corridos</translation>
    </message>
    <message>
        <source>Longest term, days</source>
        <translation>Prazo máximo, dias</translation>
    </message>
    <message>
        <source>no cap</source>
        <translation>sem teto</translation>
    </message>
    <message>
        <source>In business days, and in calendar days for the dollar coupon.</source>
        <translation>Em dias úteis, e em dias corridos para o cupom de dólar.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>the first</source>
        <translation>a primeira</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>the last</source>
        <translation>a última</translation>
    </message>
    <message>
        <source>σ, noise</source>
        <translation>σ, ruído</translation>
    </message>
    <message>
        <source>η, survivors</source>
        <translation>η, sobreviventes</translation>
    </message>
    <message>
        <source>α, elitism</source>
        <translation>α, elitismo</translation>
    </message>
    <message>
        <source>π, mutation</source>
        <translation>π, mutação</translation>
    </message>
    <message>
        <source>Flat below, years</source>
        <translation>Constante até, anos</translation>
    </message>
    <message>
        <source>Lowest λ</source>
        <translation>λ mínimo</translation>
    </message>
    <message>
        <source>Highest λ</source>
        <translation>λ máximo</translation>
    </message>
    <message>
        <source>Highest |β|</source>
        <translation>|β| máximo</translation>
    </message>
    <message>
        <source>Keep β0 positive</source>
        <translation>Manter β0 positivo</translation>
    </message>
    <message>
        <source>SUSEP&apos;s β0</source>
        <translation>β0 da Susep</translation>
    </message>
    <message>
        <source>SUSEP&apos;s LLR</source>
        <translation>LLR da Susep</translation>
    </message>
    <message>
        <source>Former method&apos;s β0</source>
        <translation>β0 do método antigo</translation>
    </message>
    <message>
        <source>FenaPrevi&apos;s β0</source>
        <translation>β0 da FenaPrevi</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>Lendo os arquivos</translation>
    </message>
    <message>
        <source>%1 is a study, so it must come before every other input.</source>
        <translation>%1 é um estudo, portanto deve vir antes das outras entradas.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Earlier date (←)</source>
        <translation>Data anterior (←)</translation>
    </message>
    <message>
        <source>Later date (→)</source>
        <translation>Data seguinte (→)</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 bp</source>
        <translation>%1 pb</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 anos</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>Copy or save the table</source>
        <translation>Copiar ou salvar a tabela</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 0.07.</source>
        <translation>“%1” não é um número como 0.07.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>“%1” não é um número inteiro.</translation>
    </message>
    <message>
        <source>“%1” is not a date such as 2020-01-31.</source>
        <translation>“%1” não é uma data como 2020-01-31.</translation>
    </message>
    <message>
        <source>Give six coefficients, b0,b1,b2,b3,l1,l2, or Nelson-Siegel&apos;s four, not %1.</source>
        <translation>Informe seis coeficientes, b0,b1,b2,b3,l1,l2, ou os quatro de Nelson-Siegel, e não %1.</translation>
    </message>
    <message>
        <source>“%1” is not one of %2.</source>
        <translation>“%1” não é uma das opções %2.</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Não foi possível escrever na saída padrão.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>aviso: %1</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>Andamento: %1 de %2</translation>
    </message>
    <message>
        <source>A term must be from 0 to 200 years.</source>
        <translation>O prazo deve ficar entre 0 e 200 anos.</translation>
    </message>
    <message>
        <source>Give a file of quotes, a study, or --sample.</source>
        <translation>Informe um arquivo de cotações, um estudo ou --sample.</translation>
    </message>
    <message>
        <source>“%1” is not a point such as 2020-01-31:252.</source>
        <translation>“%1” não é um vértice como 2020-01-31:252.</translation>
    </message>
    <message>
        <source>There is no quote of %1 {day|days} on %2.</source>
        <translation>Não há cotação de %1 {dia|dias} em %2.</translation>
    </message>
    <message>
        <source>There must be at least one thread.</source>
        <translation>É preciso pelo menos uma thread.</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>erro: %1</translation>
    </message>
    <message>
        <source>  %1</source>
        <translation>  %1</translation>
    </message>
    <message>
        <source>Settle it with %1.</source>
        <translation>Resolva com %1.</translation>
    </message>
    <message>
        <source>Correct the file, or go on with %1.</source>
        <translation>Corrija o arquivo, ou prossiga com %1.</translation>
    </message>
    <message>
        <source>“%1” is not a size such as 1366x768.</source>
        <translation>“%1” não é um tamanho como 1366x768.</translation>
    </message>
    <message>
        <source>Show less</source>
        <translation>Mostrar menos</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>Mais %1</translation>
    </message>
    <message>
        <source>β0 is over 5 percentage points from the last liquid rate; it stays near where the chain started.</source>
        <translation>β0 está a mais de 5 p.p. da última taxa líquida; ele fica perto de onde a série começou.</translation>
    </message>
    <message>
        <source>The number of runs must be from 1 to 10000.</source>
        <translation>O número de repetições deve ficar entre 1 e 10000.</translation>
    </message>
    <message>
        <source>The terms must be positive and in rising order.</source>
        <translation>Os prazos devem ser positivos e estar em ordem crescente.</translation>
    </message>
    <message>
        <source>A deviation needs at least two fitted dates in the calibration period.</source>
        <translation>Um desvio-padrão exige pelo menos duas datas ajustadas no período de calibragem.</translation>
    </message>
    <message>
        <source>The step of the weights must be from 0.0001 to 1.</source>
        <translation>O passo dos pesos deve ficar entre 0,0001 e 1.</translation>
    </message>
    <message>
        <source>The highest weight must be from 0 to 1.</source>
        <translation>O peso máximo deve ficar entre 0 e 1.</translation>
    </message>
    <message>
        <source>%1, %</source>
        <translation>%1, %</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>SD of β0, pp</source>
        <translation>DP de β0, p.p.</translation>
    </message>
    <message>
        <source>SD of the LLR, pp</source>
        <translation>DP da LLR, p.p.</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Escolhido</translation>
    </message>
    <message>
        <source>β0 after, pp</source>
        <translation>β0 após, p.p.</translation>
    </message>
    <message>
        <source>LLR after, pp</source>
        <translation>LLR após, p.p.</translation>
    </message>
    <message>
        <source>Holds after</source>
        <translation>Vale após</translation>
    </message>
    <message>
        <source>Series by weight</source>
        <translation>Séries por peso</translation>
    </message>
    <message>
        <source>The calibration period has fewer than two dates, so all the dates were used.</source>
        <translation>O período de calibragem tem menos de duas datas, portanto todas as datas foram usadas.</translation>
    </message>
    <message>
        <source>No weight up to %1 makes β0 steadier than the last liquid rate.</source>
        <translation>Nenhum peso até %1 faz β0 oscilar menos que a última taxa líquida.</translation>
    </message>
    <message>
        <source>%1 over the runs</source>
        <translation>%1 entre as repetições</translation>
    </message>
    <message>
        <source>Repeated runs</source>
        <translation>Repetições</translation>
    </message>
    <message>
        <source>1st quartile, %</source>
        <translation>1º quartil, %</translation>
    </message>
    <message>
        <source>3rd quartile, %</source>
        <translation>3º quartil, %</translation>
    </message>
    <message>
        <source>Global search, %</source>
        <translation>Busca global, %</translation>
    </message>
    <message>
        <source>SUSEP, %</source>
        <translation>Susep, %</translation>
    </message>
    <message>
        <source>Series by run</source>
        <translation>Séries por repetição</translation>
    </message>
    <message>
        <source>Settings compared</source>
        <translation>Comparação de configurações</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Execuções</translation>
    </message>
    <message>
        <source>Reached the lowest, %</source>
        <translation>Atingiu o menor, %</translation>
    </message>
    <message>
        <source>Standard error, pp</source>
        <translation>Erro-padrão, p.p.</translation>
    </message>
    <message>
        <source>Evaluations a run</source>
        <translation>Avaliações por execução</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Recomendada</translation>
    </message>
    <message>
        <source>The objective over the decays</source>
        <translation>A função objetivo sobre os decaimentos</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergência</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Geração</translation>
    </message>
    <message>
        <source>Best objective</source>
        <translation>Melhor objetivo</translation>
    </message>
    <message>
        <source>Median objective</source>
        <translation>Objetivo mediano</translation>
    </message>
    <message>
        <source>A local minimum is pinned, so the solver was not used.</source>
        <translation>Há um mínimo local fixado, portanto não foi feita a busca do ajuste.</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Melhor</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Lowest possible</source>
        <translation>Menor possível</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>The objective as a multiple of the lowest possible</source>
        <translation>O objetivo como múltiplo do menor possível</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Melhor até aqui</translation>
    </message>
    <message>
        <source>After quasi-Newton</source>
        <translation>Após o quase-Newton</translation>
    </message>
    <message>
        <source>β0 found</source>
        <translation>β0 encontrado</translation>
    </message>
    <message>
        <source>β0 at the lowest</source>
        <translation>β0 no menor objetivo</translation>
    </message>
    <message>
        <source>Running the genetic algorithm</source>
        <translation>Executando o algoritmo genético</translation>
    </message>
    <message>
        <source>Comparing the settings</source>
        <translation>Comparando as configurações</translation>
    </message>
    <message>
        <source>This date&apos;s run</source>
        <translation>Execução desta data</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproduzir</translation>
    </message>
    <message>
        <source>Runs for each date</source>
        <translation>Repetições por data</translation>
    </message>
    <message>
        <source>Compare settings</source>
        <translation>Comparar configurações</translation>
    </message>
    <message>
        <source>Halves and doubles each parameter in turn, on every date of the calibration period.</source>
        <translation>Reduz à metade e dobra cada parâmetro, um por vez, em cada data do período de calibragem.</translation>
    </message>
    <message>
        <source>Adopt the recommended one</source>
        <translation>Adotar a recomendada</translation>
    </message>
    <message>
        <source>The population on %1</source>
        <translation>A população em %1</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>Indivíduos</translation>
    </message>
    <message>
        <source>Weight sweep</source>
        <translation>Varredura de pesos</translation>
    </message>
    <message>
        <source>Spread of the runs</source>
        <translation>Acaso do ajuste</translation>
    </message>
    <message>
        <source>Map of the objective</source>
        <translation>Mapa do objetivo</translation>
    </message>
    <message>
        <source>The algorithm</source>
        <translation>O algoritmo</translation>
    </message>
    <message>
        <source>%1, per year</source>
        <translation>%1, por ano</translation>
    </message>
    <message>
        <source>Objective, × lowest</source>
        <translation>Objetivo, × o menor</translation>
    </message>
    <message>
        <source>Local minima, with their β0</source>
        <translation>Mínimos locais, com o seu β0</translation>
    </message>
    <message>
        <source>β0 = %1
%2 times the lowest objective</source>
        <translation>β0 = %1
%2 vezes o menor objetivo</translation>
    </message>
    <message>
        <source>Mapping the objective</source>
        <translation>Mapeando o objetivo</translation>
    </message>
    <message>
        <source>This date&apos;s minimum</source>
        <translation>Mínimo desta data</translation>
    </message>
    <message>
        <source>Pin this minimum</source>
        <translation>Fixar este mínimo</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Desafixar</translation>
    </message>
    <message>
        <source>The objective on %1</source>
        <translation>O objetivo em %1</translation>
    </message>
    <message>
        <source>Previewed</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>The previewed minimum&apos;s curve</source>
        <translation>A curva do mínimo em prévia</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Em uso</translation>
    </message>
    <message>
        <source>β0 in use, pinned</source>
        <translation>β0 em uso, fixado</translation>
    </message>
    <message>
        <source>β0 in use</source>
        <translation>β0 em uso</translation>
    </message>
    <message>
        <source>β0 previewed</source>
        <translation>β0 da prévia</translation>
    </message>
    <message>
        <source>Runs on %1</source>
        <translation>Repetições em %1</translation>
    </message>
    <message>
        <source>The lowest and the highest over the runs</source>
        <translation>O menor e o maior valor entre as repetições</translation>
    </message>
    <message>
        <source>%1 to %2%</source>
        <translation>%1 a %2%</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Todas as repetições</translation>
    </message>
    <message>
        <source>Middle half</source>
        <translation>Metade central</translation>
    </message>
    <message>
        <source>Each run</source>
        <translation>Cada repetição</translation>
    </message>
    <message>
        <source>Repeating the fit</source>
        <translation>Repetindo o ajuste</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>Número de repetições</translation>
    </message>
    <message>
        <source>First seed</source>
        <translation>Primeira semente</translation>
    </message>
    <message>
        <source>Still holds</source>
        <translation>Ainda vale</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Não vale</translation>
    </message>
    <message>
        <source>Weight in use</source>
        <translation>Peso em uso</translation>
    </message>
    <message>
        <source>Smallest that suffices</source>
        <translation>Menor suficiente</translation>
    </message>
    <message>
        <source>β0 after</source>
        <translation>β0 após</translation>
    </message>
    <message>
        <source>LLR after</source>
        <translation>LLR após</translation>
    </message>
    <message>
        <source>Sweeping the weights</source>
        <translation>Varrendo os pesos</translation>
    </message>
    <message>
        <source>Adopt the smallest that suffices</source>
        <translation>Adotar o menor suficiente</translation>
    </message>
    <message>
        <source>Point at a weight to see its series; click to adopt it.</source>
        <translation>Aponte um peso para ver a sua série; clique para adotá-lo.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Highest weight</source>
        <translation>Peso máximo</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>em uso</translation>
    </message>
    <message>
        <source>Standard deviation by weight</source>
        <translation>Desvio-padrão por peso</translation>
    </message>
    <message>
        <source>Percentage points</source>
        <translation>Pontos percentuais</translation>
    </message>
    <message>
        <source>β0 at a weight of %1</source>
        <translation>β0 com peso %1</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibragem</translation>
    </message>
    <message>
        <source>“%1” is not a pin such as 2020-03-31:2.38:2.44.</source>
        <translation>“%1” não é um mínimo como 2020-03-31:2.38:2.44.</translation>
    </message>
    <message>
        <source>Too few points: the curve has %1, and this model needs %2.</source>
        <translation>Poucos vértices: há %1, e este modelo precisa de %2.</translation>
    </message>
    <message>
        <source>There are two rates for the term of %1 years.</source>
        <translation>Há duas taxas para o prazo de %1 anos.</translation>
    </message>
    <message>
        <source>Cubic spline</source>
        <translation>Spline cúbico</translation>
    </message>
    <message>
        <source>Smith-Wilson with α = %1 gives a discount factor that is not positive. Raise α or the UFR.</source>
        <translation>Smith-Wilson com α = %1 gera um fator de desconto não positivo. Aumente α ou a UFR.</translation>
    </message>
    <message>
        <source>No α from 0.05 to 5 makes Smith-Wilson converge to the UFR with positive discount factors.</source>
        <translation>Nenhum α entre 0,05 e 5 faz Smith-Wilson convergir para a UFR com fatores de desconto positivos.</translation>
    </message>
    <message>
        <source>Svensson, genetic</source>
        <translation>Svensson, genético</translation>
    </message>
    <message>
        <source>Svensson, fixed decays</source>
        <translation>Svensson, decaimentos fixos</translation>
    </message>
    <message>
        <source>Svensson, quasi-Newton</source>
        <translation>Svensson, quase-Newton</translation>
    </message>
    <message>
        <source>Official curve</source>
        <translation>Curva oficial</translation>
    </message>
    <message>
        <source>An earlier date must be from 1 to 1200 months back.</source>
        <translation>Uma data anterior deve estar de 1 a 1200 meses atrás.</translation>
    </message>
    <message>
        <source>Vasicek needs its parameters, from a history or a table of moments.</source>
        <translation>Vasicek precisa dos seus parâmetros, vindos de um histórico ou de uma tabela de momentos.</translation>
    </message>
    <message>
        <source>Smith-Wilson needs a UFR, and Brazil has no official one.</source>
        <translation>Smith-Wilson precisa de uma UFR, e o Brasil não tem uma oficial.</translation>
    </message>
    <message>
        <source>A hump at %1 {month|months} needs λ = %2, which is outside the limits of the decays.</source>
        <translation>Uma corcova em %1 {mês|meses} exige λ = %2, fora dos limites dos decaimentos.</translation>
    </message>
    <message>
        <source>Fixed decays</source>
        <translation>Decaimentos fixos</translation>
    </message>
    <message>
        <source>Quasi-Newton alone</source>
        <translation>Só quase-Newton</translation>
    </message>
    <message>
        <source>SUSEP 2022</source>
        <translation>Susep 2022</translation>
    </message>
    <message>
        <source>This needs Svensson or Nelson-Siegel, and the model is %1.</source>
        <translation>Isto exige Svensson ou Nelson-Siegel, e o modelo é %1.</translation>
    </message>
    <message>
        <source>The UFR must be from -10% to 100%.</source>
        <translation>A UFR deve ficar entre -10% e 100%.</translation>
    </message>
    <message>
        <source>Smith-Wilson&apos;s α must be from 0.001 to 50.</source>
        <translation>O α de Smith-Wilson deve ficar entre 0,001 e 50.</translation>
    </message>
    <message>
        <source>A hump must be at one month or later.</source>
        <translation>Uma corcova deve ficar em um mês ou mais.</translation>
    </message>
    <message>
        <source>The history is too short for Vasicek: it has %1 month {end|ends} and needs %2, or a table of moments.</source>
        <translation>O histórico é curto demais para Vasicek: tem %1 {fim de mês|fins de mês}, e são necessários %2, ou uma tabela de momentos.</translation>
    </message>
    <message>
        <source>Vasicek needs the moments of at least three terms, not %1.</source>
        <translation>Vasicek precisa dos momentos de pelo menos três prazos, e não de %1.</translation>
    </message>
    <message>
        <source>Too few bonds: %1 cannot fix %2 parameters.</source>
        <translation>Poucos títulos (%1) para determinar %2 parâmetros.</translation>
    </message>
    <message>
        <source>%1 Nelson-Siegel needs only %2.</source>
        <translation>%1 Nelson-Siegel precisa de apenas %2.</translation>
    </message>
    <message>
        <source>Last month&apos;s official curve</source>
        <translation>A curva oficial do mês anterior</translation>
    </message>
    <message>
        <source>Only Svensson and Nelson-Siegel on zero rates have a stability weight.</source>
        <translation>Só Svensson e Nelson-Siegel sobre taxas zero têm peso de estabilidade.</translation>
    </message>
    <message>
        <source>Compounding</source>
        <translation>Capitalização</translation>
    </message>
    <message>
        <source>line %1 has other values for the same thing</source>
        <translation>a linha %1 tem outros valores para o mesmo item</translation>
    </message>
    <message>
        <source>“%1” is an unknown bond: use LTN, NTN-F, NTN-B or NTN-C</source>
        <translation>“%1” é um título desconhecido: use LTN, NTN-F, NTN-B ou NTN-C</translation>
    </message>
    <message>
        <source>a bond&apos;s maturity needs its day</source>
        <translation>o vencimento de um título precisa do dia</translation>
    </message>
    <message>
        <source>the %1 of %2 has matured by %3</source>
        <translation>a %1 de %2 já estava vencida em %3</translation>
    </message>
    <message>
        <source>“%1” is not continuous, annual or linear</source>
        <translation>“%1” não é contínua, anual nem linear</translation>
    </message>
    <message>
        <source>The file does not say how its coefficients compound. SUSEP&apos;s are continuous and ANBIMA&apos;s annual.</source>
        <translation>O arquivo não diz a capitalização dos coeficientes. Os da Susep são contínuos e os da ANBIMA, anuais.</translation>
    </message>
    <message>
        <source>a second hump needs lambda2</source>
        <translation>uma segunda corcova exige lambda2</translation>
    </message>
    <message>
        <source>The headings go up to %1, which can be business days, months or years.</source>
        <translation>Os cabeçalhos vão até %1, o que pode ser dias úteis, meses ou anos.</translation>
    </message>
    <message>
        <source>The bond of %1 years is worth less than its early coupons at the shorter bonds&apos; rates.</source>
        <translation>O título de %1 anos vale menos que os seus primeiros cupons às taxas dos títulos mais curtos.</translation>
    </message>
    <message>
        <source>Zero rates</source>
        <translation>Taxas zero</translation>
    </message>
    <message>
        <source>Bond prices</source>
        <translation>Preços de títulos</translation>
    </message>
    <message>
        <source>the term is not between 0 and 200 years</source>
        <translation>o prazo não está entre 0 e 200 anos</translation>
    </message>
    <message>
        <source>the mean or the deviation is not a possible one</source>
        <translation>a média ou o desvio é inválido</translation>
    </message>
    <message>
        <source>the autocorrelation is outside -1 to 1</source>
        <translation>a autocorrelação está fora de -1 a 1</translation>
    </message>
    <message>
        <source>Zero rate</source>
        <translation>Taxa zero</translation>
    </message>
    <message>
        <source>the bond&apos;s maturity or curve is not a possible one</source>
        <translation>o vencimento ou a curva do título é inválido</translation>
    </message>
    <message>
        <source>Bonds</source>
        <translation>Títulos</translation>
    </message>
    <message>
        <source>Bond</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Yield, % a year</source>
        <translation>Taxa, % a.a.</translation>
    </message>
    <message>
        <source>Price, per 100</source>
        <translation>Preço, por 100</translation>
    </message>
    <message>
        <source>Duration, years</source>
        <translation>Duração, anos</translation>
    </message>
    <message>
        <source>Official coefficients</source>
        <translation>Coeficientes oficiais</translation>
    </message>
    <message>
        <source>Publisher</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Moments</source>
        <translation>Momentos</translation>
    </message>
    <message>
        <source>Deviation, pp</source>
        <translation>Desvio, p.p.</translation>
    </message>
    <message>
        <source>Autocorrelation</source>
        <translation>Autocorrelação</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Official, %</source>
        <translation>Oficial, %</translation>
    </message>
    <message>
        <source>Difference, bp</source>
        <translation>Diferença, pb</translation>
    </message>
    <message>
        <source>Adjusted r²</source>
        <translation>r² ajustado</translation>
    </message>
    <message>
        <source>Against the official curve</source>
        <translation>Comparação com a oficial</translation>
    </message>
    <message>
        <source>Our objective</source>
        <translation>Nosso objetivo</translation>
    </message>
    <message>
        <source>Its objective</source>
        <translation>Objetivo da oficial</translation>
    </message>
    <message>
        <source>Our β0, %</source>
        <translation>Nosso β0, %</translation>
    </message>
    <message>
        <source>Its β0, %</source>
        <translation>β0 da oficial, %</translation>
    </message>
    <message>
        <source>%1 years, bp</source>
        <translation>%1 anos, pb</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preço</translation>
    </message>
    <message>
        <source>Fitted price</source>
        <translation>Preço ajustado</translation>
    </message>
    <message>
        <source>Price error</source>
        <translation>Erro de preço</translation>
    </message>
    <message>
        <source>The curve&apos;s limit is over 5 points from the last liquid rate, so its far end means little.</source>
        <translation>O limite da curva está a mais de 5 p.p. da última taxa líquida; a ponta longa é pouco confiável.</translation>
    </message>
    <message>
        <source>A fit to bonds has no stability term, so the weight was not used.</source>
        <translation>Um ajuste a títulos não tem componente de estabilidade, portanto o peso não foi usado.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parâmetros</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>%1 years, %</source>
        <translation>%1 anos, %</translation>
    </message>
    <message>
        <source>Limit, %</source>
        <translation>Limite, %</translation>
    </message>
    <message>
        <source>Spot rates, % a year</source>
        <translation>Taxas à vista, % a.a.</translation>
    </message>
    <message>
        <source>Gaps between models</source>
        <translation>Amplitude entre modelos</translation>
    </message>
    <message>
        <source>Gap, bp</source>
        <translation>Amplitude, pb</translation>
    </message>
    <message>
        <source>With no UFR given, Smith-Wilson takes the last liquid rate as its own.</source>
        <translation>Sem UFR informada, Smith-Wilson usa em seu lugar a última taxa líquida.</translation>
    </message>
    <message>
        <source>Break-even inflation</source>
        <translation>Inflação implícita</translation>
    </message>
    <message>
        <source>Nominal, % a year</source>
        <translation>Nominal, % a.a.</translation>
    </message>
    <message>
        <source>Real, % a year</source>
        <translation>Real, % a.a.</translation>
    </message>
    <message>
        <source>Inflation, % a year</source>
        <translation>Inflação, % a.a.</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Extrapolada</translation>
    </message>
    <message>
        <source>Moments of the continuous monthly rate</source>
        <translation>Momentos da taxa mensal contínua</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>The model&apos;s mean</source>
        <translation>Média do modelo</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desvio</translation>
    </message>
    <message>
        <source>The model&apos;s deviation</source>
        <translation>Desvio do modelo</translation>
    </message>
    <message>
        <source>Volatility by term</source>
        <translation>Volatilidade por prazo</translation>
    </message>
    <message>
        <source>Franklin&apos;s IPCA of 2006–2010, pp</source>
        <translation>IPCA de Franklin, 2006–2010, p.p.</translation>
    </message>
    <message>
        <source>%1, %2: other coefficients</source>
        <translation>%1, %2: outros coeficientes</translation>
    </message>
    <message>
        <source>%1, %2 {month|months}: other moments</source>
        <translation>%1, %2 {mês|meses}: outros momentos</translation>
    </message>
    <message>
        <source>The curve %1 has no quotes of this kind: %2.</source>
        <translation>A curva %1 não tem cotações deste tipo: %2.</translation>
    </message>
    <message>
        <source>β0&apos;s deviation there</source>
        <translation>Desvio de β0 nesse peso</translation>
    </message>
    <message>
        <source>Fit error there</source>
        <translation>Erro nesse peso</translation>
    </message>
    <message>
        <source>There, after calibration</source>
        <translation>Critério após a calibragem</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Fitted yields</source>
        <translation>Taxas ajustadas</translation>
    </message>
    <message>
        <source>Official curve every month</source>
        <translation>Curva oficial todo mês</translation>
    </message>
    <message>
        <source>Each date starts afresh from last month&apos;s official curve, wherever there is one.</source>
        <translation>Cada data recomeça da curva oficial do mês anterior, sempre que houver uma.</translation>
    </message>
    <message>
        <source>Ignore its compounding</source>
        <translation>Ignorar a capitalização</translation>
    </message>
    <message>
        <source>SUSEP&apos;s results of 2020 only follow if ANBIMA&apos;s annual coefficients are read as continuous ones.</source>
        <translation>Os resultados da Susep para 2020 só se reproduzem se os coeficientes anuais da ANBIMA forem lidos como contínuos.</translation>
    </message>
    <message>
        <source>Take the LLR as the UFR</source>
        <translation>Usar a LLR como UFR</translation>
    </message>
    <message>
        <source>Official β0</source>
        <translation>β0 oficial</translation>
    </message>
    <message>
        <source>Official, 50 years</source>
        <translation>Oficial, 50 anos</translation>
    </message>
    <message>
        <source>(1 + nominal) / (1 + real) − 1, from the fixed-rate curve and the selected coupon curve, or else the IPCA coupon. Each is fitted with its own settings.</source>
        <translation>(1 + nominal) / (1 + real) − 1, com a curva prefixada e a curva de cupom selecionada, ou então o cupom de IPCA. Cada uma é ajustada com as suas próprias configurações.</translation>
    </message>
    <message>
        <source>Fitting the models</source>
        <translation>Ajustando os modelos</translation>
    </message>
    <message>
        <source>Gap at %1 years</source>
        <translation>Amplitude em %1 anos</translation>
    </message>
    <message>
        <source>%1 less %2</source>
        <translation>%1 menos %2</translation>
    </message>
    <message>
        <source>Earlier dates</source>
        <translation>Datas anteriores</translation>
    </message>
    <message>
        <source>The month before</source>
        <translation>O mês anterior</translation>
    </message>
    <message>
        <source>%1 months before</source>
        <translation>%1 meses antes</translation>
    </message>
    <message>
        <source>All models</source>
        <translation>Todos os modelos</translation>
    </message>
    <message>
        <source>Several dates</source>
        <translation>Várias datas</translation>
    </message>
    <message>
        <source>Published curves</source>
        <translation>Curvas publicadas</translation>
    </message>
    <message>
        <source>10 years</source>
        <translation>10 anos</translation>
    </message>
    <message>
        <source>Official curves</source>
        <translation>Curvas oficiais</translation>
    </message>
    <message>
        <source>The six nearest to the selected date are shown, each in its own compounding.</source>
        <translation>São exibidas as seis mais próximas da data selecionada, cada uma na sua capitalização.</translation>
    </message>
    <message>
        <source>From Duarte (2013)</source>
        <translation>De Duarte (2013)</translation>
    </message>
    <message>
        <source>Duarte&apos;s Vasicek curves</source>
        <translation>Curvas de Vasicek de Duarte</translation>
    </message>
    <message>
        <source>No official coefficients for this curve</source>
        <translation>Não há coeficientes oficiais desta curva</translation>
    </message>
    <message>
        <source>Open a table of them, or type or paste a month&apos;s at the right.</source>
        <translation>Abra uma tabela de coeficientes, ou digite ou cole os de um mês à direita.</translation>
    </message>
    <message>
        <source>%1, as published</source>
        <translation>%1, como publicada</translation>
    </message>
    <message>
        <source>Fit to</source>
        <translation>Ajustar a</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Predefinição</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Alterado</translation>
    </message>
    <message>
        <source>search</source>
        <translation>buscar</translation>
    </message>
    <message>
        <source>First hump, months</source>
        <translation>1ª corcova, meses</translation>
    </message>
    <message>
        <source>Second hump, months</source>
        <translation>2ª corcova, meses</translation>
    </message>
    <message>
        <source>UFR, % a year</source>
        <translation>UFR, % a.a.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhuma</translation>
    </message>
    <message>
        <source>Smith-Wilson&apos;s α</source>
        <translation>α de Smith-Wilson</translation>
    </message>
    <message>
        <source>The selected month&apos;s, as fractions:</source>
        <translation>Os do mês selecionado, em frações:</translation>
    </message>
    <message>
        <source>Keep β0 + β1 positive</source>
        <translation>Manter β0 + β1 positivo</translation>
    </message>
    <message>
        <source>%1 is an input, and writing to it would destroy it.</source>
        <translation>%1 é um arquivo de entrada, e gravar nele o destruiria.</translation>
    </message>
    <message>
        <source>Break-even inflation needs a real curve: ipca, igpm or tr.</source>
        <translation>A inflação implícita exige uma curva real: ipca, igpm ou tr.</translation>
    </message>
    <message>
        <source>There are no official coefficients for the curve %1.</source>
        <translation>Não há coeficientes oficiais da curva %1.</translation>
    </message>
    <message>
        <source>There are no official coefficients in the month of %1.</source>
        <translation>Não há coeficientes oficiais no mês de %1.</translation>
    </message>
    <message>
        <source>There are no official coefficients for the month before %1.</source>
        <translation>Não há coeficientes oficiais do mês anterior a %1.</translation>
    </message>
    <message>
        <source>A closer fit was set aside, because its short or long rate is exactly zero.</source>
        <translation>Um ajuste mais próximo das cotações foi descartado, porque a sua taxa curta ou longa é exatamente zero.</translation>
    </message>
    <message>
        <source>Avoid minima that rest on these</source>
        <translation>Evitar mínimos nesses limites</translation>
    </message>
    <message>
        <source>Passes over a minimum whose short or long rate is exactly zero, if another has at most twice its objective.</source>
        <translation>Descarta um ajuste cuja taxa curta ou longa é exatamente zero, se houver outro com no máximo o dobro do valor da função objetivo.</translation>
    </message>
    <message>
        <source>Before the first quote the curve strays over 10 points from it. A flat short end would stop that.</source>
        <translation>Antes da primeira cotação, a curva se afasta dela mais de 10 p.p. Um trecho inicial constante evitaria isso.</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>“%1” needs a maturity column</source>
        <translation>“%1” precisa de uma coluna de vencimento</translation>
    </message>
    <message>
        <source>“%1” has another holding period, date or shape above</source>
        <translation>“%1” tem outro horizonte, data ou forma mais acima</translation>
    </message>
    <message>
        <source>A study holds from 1 to 1000 scenarios.</source>
        <translation>Um estudo guarda de 1 a 1000 cenários.</translation>
    </message>
    <message>
        <source>“%1” is too large</source>
        <translation>“%1” é grande demais</translation>
    </message>
    <message>
        <source>“%2” is not one of %1</source>
        <translation>“%2” não está entre %1</translation>
    </message>
    <message>
        <source>No row could be used.</source>
        <translation>Nenhuma linha pôde ser usada.</translation>
    </message>
    <message>
        <source>These quotes have too few volumes to find the most traded vertices. Choose other vertices.</source>
        <translation>Estas cotações têm poucos volumes para achar os vértices mais negociados. Escolha outros vértices.</translation>
    </message>
    <message>
        <source>The vertex %1 lies beyond the quotes, which never pass %2 business days.</source>
        <translation>O vértice %1 fica além das cotações, que nunca passam de %2 dias úteis.</translation>
    </message>
    <message>
        <source>Vertices from %1 on lie beyond the quotes on up to %2 of %3 dates, where the last forward rate was carried on.</source>
        <translation>Os vértices a partir de %1 ficam além das cotações em até %2 de %3 datas, nas quais a última taxa a termo foi prolongada.</translation>
    </message>
    <message>
        <source>Long gaps in the dates, whose changes were left out: %1. The first follows %2.</source>
        <translation>Lacunas longas nas datas, cujas variações foram descartadas: %1. A primeira vem após %2.</translation>
    </message>
    <message>
        <source>The dates are about %1 business days apart, so the volatilities are scaled from that step.</source>
        <translation>As datas distam cerca de %1 dias úteis, e as volatilidades são escaladas a partir desse passo.</translation>
    </message>
    <message>
        <source>The history is too short: it has %1 {change|changes} from date to date, and the factors need %2.</source>
        <translation>O histórico é curto demais: tem %1 {variação|variações} de uma data a outra, e os fatores precisam de %2.</translation>
    </message>
    <message>
        <source>DI1&apos;s usual ten</source>
        <translation>Os dez usuais do DI1</translation>
    </message>
    <message>
        <source>All 97</source>
        <translation>Todos os 97</translation>
    </message>
    <message>
        <source>Most traded here</source>
        <translation>Mais negociados aqui</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Digitados</translation>
    </message>
    <message>
        <source>The vertex %1 is outside 1 to %2 business days.</source>
        <translation>O vértice %1 está fora de 1 a %2 dias úteis.</translation>
    </message>
    <message>
        <source>Give from 4 to 500 vertices, not %1.</source>
        <translation>Informe de 4 a 500 vértices, não %1.</translation>
    </message>
    <message>
        <source>The vertex %1 is given twice.</source>
        <translation>O vértice %1 aparece duas vezes.</translation>
    </message>
    <message>
        <source>A window needs at least %1 changes.</source>
        <translation>Uma janela precisa de ao menos %1 variações.</translation>
    </message>
    <message>
        <source>There are no quotes on %1.</source>
        <translation>Não há cotações em %1.</translation>
    </message>
    <message>
        <source>Dates left out: %1. The first is %2</source>
        <translation>Datas descartadas: %1. A primeira é %2</translation>
    </message>
    <message>
        <source>The rate at the vertex %1 is constant, or always changes by the same amount, so it has no correlation with the others.</source>
        <translation>A taxa no vértice %1 é constante, ou tem sempre a mesma variação, e por isso não tem correlação com as outras.</translation>
    </message>
    <message>
        <source>The formula</source>
        <translation>A fórmula</translation>
    </message>
    <message>
        <source>A flat shock</source>
        <translation>Choque constante</translation>
    </message>
    <message>
        <source>A fade to zero</source>
        <translation>Decai a zero</translation>
    </message>
    <message>
        <source>%1: this history has no such factor.</source>
        <translation>%1: este histórico não tem esse fator.</translation>
    </message>
    <message>
        <source>%1: the volatility function fits poorly, with an R² of %2.</source>
        <translation>%1: a função de volatilidade se ajusta mal, com R² de %2.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nível</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Inclinação</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>A vertex is constant, so there are no correlations.</source>
        <translation>Um vértice é constante, e por isso não há correlações.</translation>
    </message>
    <message>
        <source>The history has %1 changes, too few for a rolling window of %2.</source>
        <translation>O histórico tem %1 variações, poucas para uma janela móvel de %2.</translation>
    </message>
    <message>
        <source>Windows left out because a vertex is constant in them: %1. The first ends on %2.</source>
        <translation>Janelas descartadas por terem um vértice constante: %1. A primeira termina em %2.</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Fluxo</translation>
    </message>
    <message>
        <source>the quantity is not a possible one</source>
        <translation>a quantidade é inválida</translation>
    </message>
    <message>
        <source>the face value must be positive</source>
        <translation>o valor de face deve ser positivo</translation>
    </message>
    <message>
        <source>the maturity is past the year 2199</source>
        <translation>o vencimento passa do ano de 2199</translation>
    </message>
    <message>
        <source>Positions left out because they belong to another curve: %1.</source>
        <translation>Posições deixadas de fora por pertencerem a outra curva: %1.</translation>
    </message>
    <message>
        <source>Positions left out because they have matured by %1: %2.</source>
        <translation>Posições deixadas de fora por terem vencido até %1: %2.</translation>
    </message>
    <message>
        <source>The portfolio has flows beyond the last quote, whose forward rate was carried on.</source>
        <translation>A carteira tem fluxos além da última cotação, cuja taxa a termo foi prolongada.</translation>
    </message>
    <message>
        <source>The exchange&apos;s, and two crises</source>
        <translation>Os da B3 (2013) e duas crises</translation>
    </message>
    <message>
        <source>Basel&apos;s six</source>
        <translation>Os seis de Basileia</translation>
    </message>
    <message>
        <source>The worst moves in this history</source>
        <translation>Os piores movimentos deste histórico</translation>
    </message>
    <message>
        <source>Level up</source>
        <translation>Nível, alta</translation>
    </message>
    <message>
        <source>Level down</source>
        <translation>Nível, queda</translation>
    </message>
    <message>
        <source>Slope up</source>
        <translation>Inclinação, alta</translation>
    </message>
    <message>
        <source>Slope down</source>
        <translation>Inclinação, queda</translation>
    </message>
    <message>
        <source>Curvature up</source>
        <translation>Curvatura, alta</translation>
    </message>
    <message>
        <source>Curvature down</source>
        <translation>Curvatura, queda</translation>
    </message>
    <message>
        <source>May 2013</source>
        <translation>Maio de 2013</translation>
    </message>
    <message>
        <source>August 2007</source>
        <translation>Agosto de 2007</translation>
    </message>
    <message>
        <source>August 2007, variant</source>
        <translation>Agosto de 2007, variante</translation>
    </message>
    <message>
        <source>Basel parallel up</source>
        <translation>Basileia, paralelo de alta</translation>
    </message>
    <message>
        <source>Basel parallel down</source>
        <translation>Basileia, paralelo de baixa</translation>
    </message>
    <message>
        <source>Basel short up</source>
        <translation>Basileia, alta no curto prazo</translation>
    </message>
    <message>
        <source>Basel short down</source>
        <translation>Basileia, queda no curto prazo</translation>
    </message>
    <message>
        <source>Basel steepener</source>
        <translation>Basileia, steepener</translation>
    </message>
    <message>
        <source>Basel flattener</source>
        <translation>Basileia, flattener</translation>
    </message>
    <message>
        <source>No two dates of this history are %1 business {day|days} apart.</source>
        <translation>Não há duas datas deste histórico a %1 {dia útil|dias úteis} uma da outra.</translation>
    </message>
    <message>
        <source>%1 up, %2</source>
        <translation>%1 em alta, %2</translation>
    </message>
    <message>
        <source>%1 down, %2</source>
        <translation>%1 em queda, %2</translation>
    </message>
    <message>
        <source>Basel&apos;s parallel</source>
        <translation>Paralelo de Basileia</translation>
    </message>
    <message>
        <source>Basel&apos;s short rates</source>
        <translation>Curto prazo de Basileia</translation>
    </message>
    <message>
        <source>Basel&apos;s steepener</source>
        <translation>Steepener de Basileia</translation>
    </message>
    <message>
        <source>Basel&apos;s flattener</source>
        <translation>Flattener de Basileia</translation>
    </message>
    <message>
        <source>A scenario needs a name.</source>
        <translation>Um cenário precisa de um nome.</translation>
    </message>
    <message>
        <source>The holding period must be from 1 to 2520 business days.</source>
        <translation>O horizonte deve ser de 1 a 2520 dias úteis.</translation>
    </message>
    <message>
        <source>A scenario needs at least one handle.</source>
        <translation>Um cenário precisa de ao menos uma alça.</translation>
    </message>
    <message>
        <source>A scenario can have up to %1 handles.</source>
        <translation>Um cenário pode ter até %1 alças.</translation>
    </message>
    <message>
        <source>The scale must be from -10 to 10.</source>
        <translation>A escala deve ser de -10 a 10.</translation>
    </message>
    <message>
        <source>A shock must be within %1 bp of zero.</source>
        <translation>Um choque deve ficar a até %1 pb de zero.</translation>
    </message>
    <message>
        <source>There is no scenario “%1”. The scenarios are: %2.</source>
        <translation>Não existe o cenário “%1”. Os cenários são: %2.</translation>
    </message>
    <message>
        <source>The last scenario cannot be removed.</source>
        <translation>O último cenário não pode ser removido.</translation>
    </message>
    <message>
        <source>Two scenarios are called “%1”.</source>
        <translation>Dois cenários se chamam “%1”.</translation>
    </message>
    <message>
        <source>The model cannot tell these handles apart. Move them further from each other.</source>
        <translation>O modelo não distingue estas alças. Afaste-as umas das outras.</translation>
    </message>
    <message>
        <source>Three factors cannot meet every handle: the one at %1 {day|days} is missed by %2 bp.</source>
        <translation>Com três fatores, o choque não passa por todas as alças: fica a %2 pb da alça de %1 {dia|dias}.</translation>
    </message>
    <message>
        <source>The shock overshoots between the handles, to %1 bp at %2 business {day|days}.</source>
        <translation>Entre as alças, o choque vai além delas e chega a %1 pb em %2 {dia útil|dias úteis}.</translation>
    </message>
    <message>
        <source>The handle at %1 is outside the calibrated range, %2 to %3 business days.</source>
        <translation>A alça em %1 está fora da faixa calibrada, de %2 a %3 dias úteis.</translation>
    </message>
    <message>
        <source>The number of paths must be from 100 to 5,000,000.</source>
        <translation>O número de trajetórias deve ser de 100 a 5.000.000.</translation>
    </message>
    <message>
        <source>Position %1: %2.</source>
        <translation>Posição %1: %2.</translation>
    </message>
    <message>
        <source>The scenario&apos;s own date, %1, has no quotes, so it starts from %2.</source>
        <translation>A data própria do cenário, %1, não tem cotações, e ele parte de %2.</translation>
    </message>
    <message>
        <source>The shock would take rates below a loss of 90%, where they were stopped.</source>
        <translation>O choque levaria as taxas a uma perda de mais de 90%; elas foram limitadas a esse piso.</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Fatores</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Fator</translation>
    </message>
    <message>
        <source>Share of variance</source>
        <translation>Parcela da variância</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Loadings</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Volatility: %1</source>
        <translation>Volatilidade: %1</translation>
    </message>
    <message>
        <source>Invariance</source>
        <translation>Invariância</translation>
    </message>
    <message>
        <source>Deviation in the first half, bp</source>
        <translation>Desvio na primeira metade, pb</translation>
    </message>
    <message>
        <source>In the second half, bp</source>
        <translation>Na segunda metade, pb</translation>
    </message>
    <message>
        <source>Kolmogorov-Smirnov distance</source>
        <translation>Distância de Kolmogorov-Smirnov</translation>
    </message>
    <message>
        <source>Rolling window</source>
        <translation>Janela móvel</translation>
    </message>
    <message>
        <source>Shocks</source>
        <translation>Choques</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Dias</translation>
    </message>
    <message>
        <source>Base, %</source>
        <translation>Base, %</translation>
    </message>
    <message>
        <source>Stressed, %</source>
        <translation>Estressada, %</translation>
    </message>
    <message>
        <source>Shock, bp</source>
        <translation>Choque, pb</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confiança</translation>
    </message>
    <message>
        <source>Deviation, bp</source>
        <translation>Desvio, pb</translation>
    </message>
    <message>
        <source>Actual, bp</source>
        <translation>Realizado, pb</translation>
    </message>
    <message>
        <source>Miss, bp</source>
        <translation>Erro, pb</translation>
    </message>
    <message>
        <source>Handles</source>
        <translation>Alças</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Cenários</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>Holding</source>
        <translation>Horizonte</translation>
    </message>
    <message>
        <source>Gain, R$</source>
        <translation>Ganho, R$</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Definições</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Portfolio</source>
        <translation>Carteira</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrumento</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>Face, R$</source>
        <translation>Face, R$</translation>
    </message>
    <message>
        <source>Base value, R$</source>
        <translation>Valor base, R$</translation>
    </message>
    <message>
        <source>Stressed value, R$</source>
        <translation>Valor estressado, R$</translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation>Monte Carlo</translation>
    </message>
    <message>
        <source>VaR, R$</source>
        <translation>VaR, R$</translation>
    </message>
    <message>
        <source>Expected shortfall, R$</source>
        <translation>Perda esperada na cauda, R$</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Trajetórias</translation>
    </message>
    <message>
        <source>Cases, %</source>
        <translation>Casos, %</translation>
    </message>
    <message>
        <source>Finding the factors</source>
        <translation>Buscando os fatores</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Typed vertices</source>
        <translation>Vértices digitados</translation>
    </message>
    <message>
        <source>Business days, between commas</source>
        <translation>Dias úteis, separados por vírgula</translation>
    </message>
    <message>
        <source>Term, business days</source>
        <translation>Prazo, dias úteis</translation>
    </message>
    <message>
        <source>Weight in the factor</source>
        <translation>Peso no fator</translation>
    </message>
    <message>
        <source>Volatility, observed and fitted</source>
        <translation>Volatilidade observada e ajustada</translation>
    </message>
    <message>
        <source>bp a year</source>
        <translation>pb ao ano</translation>
    </message>
    <message>
        <source>%1, R² %2</source>
        <translation>%1, R² %2</translation>
    </message>
    <message>
        <source>Variance explained in windows of %1 changes</source>
        <translation>Variância explicada em janelas de %1 variações</translation>
    </message>
    <message>
        <source>% of the variance</source>
        <translation>% da variância</translation>
    </message>
    <message>
        <source>Level and slope</source>
        <translation>Nível e inclinação</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Os três</translation>
    </message>
    <message>
        <source>First half</source>
        <translation>Primeira metade</translation>
    </message>
    <message>
        <source>Second half</source>
        <translation>Segunda metade</translation>
    </message>
    <message>
        <source>Do the two halves look alike?</source>
        <translation>As duas metades se parecem?</translation>
    </message>
    <message>
        <source>Change, bp</source>
        <translation>Variação, pb</translation>
    </message>
    <message>
        <source>Does a change foretell the next?</source>
        <translation>Uma variação antecipa a seguinte?</translation>
    </message>
    <message>
        <source>The next change, bp</source>
        <translation>A variação seguinte, pb</translation>
    </message>
    <message>
        <source>At %1 business {day|days}</source>
        <translation>Em %1 {dia útil|dias úteis}</translation>
    </message>
    <message>
        <source>Its share of the variance</source>
        <translation>Sua parcela da variância</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Variações</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 a %2</translation>
    </message>
    <message>
        <source>Rolling the window</source>
        <translation>Movendo a janela</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Janela</translation>
    </message>
    <message>
        <source>Changes in each</source>
        <translation>Variações por janela</translation>
    </message>
    <message>
        <source>No window fits</source>
        <translation>Nenhuma janela cabe no histórico</translation>
    </message>
    <message>
        <source>Use windows of %1</source>
        <translation>Usar janelas de %1</translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation>Vértice</translation>
    </message>
    <message>
        <source>The model takes the changes as independent draws from one distribution. If they are, the two histograms look alike and the cloud is round.</source>
        <translation>O modelo trata as variações como sorteios independentes de uma só distribuição. Se forem, os dois histogramas se parecem e a nuvem é redonda.</translation>
    </message>
    <message>
        <source>%1 business {day|days}</source>
        <translation>%1 {dia útil|dias úteis}</translation>
    </message>
    <message>
        <source>Loadings and volatility</source>
        <translation>Cargas e volatilidade</translation>
    </message>
    <message>
        <source>Through time</source>
        <translation>Ao longo do tempo</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>Estresse</translation>
    </message>
    <message>
        <source>&lt; 1 in a million</source>
        <translation>&lt; 1 em 1 milhão</translation>
    </message>
    <message>
        <source>1 in %1</source>
        <translation>1 em %1</translation>
    </message>
    <message>
        <source>Size, in deviations</source>
        <translation>Tamanho, em desvios</translation>
    </message>
    <message>
        <source>In standard deviations of the three factors together</source>
        <translation>Em desvios-padrão dos três fatores juntos</translation>
    </message>
    <message>
        <source>The share of moves, in any direction, that are larger than this shock under the model&apos;s normal distribution. Real markets have fatter tails.</source>
        <translation>A proporção de movimentos, em qualquer direção, maiores que este choque, pela distribuição normal do modelo. Os mercados reais têm caudas mais pesadas.</translation>
    </message>
    <message>
        <source>Level · slope · curvature</source>
        <translation>Nível · inclinação · curvatura</translation>
    </message>
    <message>
        <source>%1 · %2 · %3%</source>
        <translation>%1 · %2 · %3%</translation>
    </message>
    <message>
        <source>Each factor&apos;s share of the move</source>
        <translation>A parcela de cada fator no movimento</translation>
    </message>
    <message>
        <source>Factors, in deviations</source>
        <translation>Fatores, em desvios</translation>
    </message>
    <message>
        <source>Start from a date of its own</source>
        <translation>Partir de uma data própria</translation>
    </message>
    <message>
        <source>Selected handle</source>
        <translation>Alça selecionada</translation>
    </message>
    <message>
        <source>Basel&apos;s formula</source>
        <translation>Fórmula de Basileia</translation>
    </message>
    <message>
        <source>Turn into handles</source>
        <translation>Converter em alças</translation>
    </message>
    <message>
        <source>Move a factor</source>
        <translation>Mover um fator</translation>
    </message>
    <message>
        <source>Move a handle</source>
        <translation>Mover uma alça</translation>
    </message>
    <message>
        <source>Add a handle</source>
        <translation>Incluir uma alça</translation>
    </message>
    <message>
        <source>Remove a handle</source>
        <translation>Remover uma alça</translation>
    </message>
    <message>
        <source>%1 bp at %2</source>
        <translation>%1 pb em %2</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Próxima</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Incluir</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Only a plain flow can have another curve.</source>
        <translation>Só um fluxo simples pode ter outra curva.</translation>
    </message>
    <message>
        <source>%1 paths</source>
        <translation>%1 trajetórias</translation>
    </message>
    <message>
        <source>Monte Carlo over %1 business {day|days}</source>
        <translation>Monte Carlo em %1 {dia útil|dias úteis}</translation>
    </message>
    <message>
        <source>Gain, %1</source>
        <translation>Ganho, %1</translation>
    </message>
    <message>
        <source>Drawing the paths</source>
        <translation>Sorteando as trajetórias</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Posições</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Select a row first.</source>
        <translation>Selecione primeiro uma linha.</translation>
    </message>
    <message>
        <source>Value on %1</source>
        <translation>Valor em %1</translation>
    </message>
    <message>
        <source>Gain in the scenario</source>
        <translation>Ganho no cenário</translation>
    </message>
    <message>
        <source>VaR, 99%</source>
        <translation>VaR, 99%</translation>
    </message>
    <message>
        <source>Expected shortfall, 97.5%</source>
        <translation>Perda esperada na cauda, 97,5%</translation>
    </message>
    <message>
        <source>Add positions, or import a table with the columns instrument, maturity and quantity.</source>
        <translation>Inclua posições, ou importe uma tabela com as colunas instrumento, vencimento e quantidade.</translation>
    </message>
    <message>
        <source>Add a position</source>
        <translation>Incluir uma posição</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Espelhar</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>A click on a name in the legend hides that scenario.</source>
        <translation>Um clique num nome da legenda oculta aquele cenário.</translation>
    </message>
    <message>
        <source>%1, mirrored</source>
        <translation>%1, espelhado</translation>
    </message>
    <message>
        <source>The scenarios side by side</source>
        <translation>Os cenários lado a lado</translation>
    </message>
    <message>
        <source>Actual, %1</source>
        <translation>Realizado, %1</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Stressed</source>
        <translation>Estressada</translation>
    </message>
    <message>
        <source>Past the last quote</source>
        <translation>Após a última cotação</translation>
    </message>
    <message>
        <source>Shock over %1 business days</source>
        <translation>Choque em %1 dias úteis</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Realizado</translation>
    </message>
    <message>
        <source>Shock</source>
        <translation>Choque</translation>
    </message>
    <message>
        <source>Past the last vertex</source>
        <translation>Após o último vértice</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>Editor</translation>
    </message>
    <message>
        <source>Holding, business days</source>
        <translation>Horizonte, dias úteis</translation>
    </message>
    <message>
        <source>Add scenarios</source>
        <translation>Incluir cenários</translation>
    </message>
    <message>
        <source>All of these</source>
        <translation>Todos estes</translation>
    </message>
    <message>
        <source>Add ready-made</source>
        <translation>Incluir predefinidos</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Células coladas</translation>
    </message>
    <message>
        <source>R$ million</source>
        <translation>R$ milhões</translation>
    </message>
    <message>
        <source>R$ thousand</source>
        <translation>R$ mil</translation>
    </message>
    <message>
        <source>R$ %1</source>
        <translation>R$ %1</translation>
    </message>
    <message>
        <source>R$ %1 bn</source>
        <translation>R$ %1 bi</translation>
    </message>
    <message>
        <source>R$ %1 m</source>
        <translation>R$ %1 mi</translation>
    </message>
    <message>
        <source>−%1</source>
        <translation>−%1</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” não é um número.</translation>
    </message>
    <message>
        <source>“%1” is not a date such as %2.</source>
        <translation>“%1” não é uma data válida. Escreva-a como %2.</translation>
    </message>
    <message>
        <source>“%1” is not DAYS:BP, such as 252:50.</source>
        <translation>“%1” não é DIAS:PB, como 252:50.</translation>
    </message>
    <message>
        <source>Give three numbers: level, slope and curvature.</source>
        <translation>Informe três números: nível, inclinação e curvatura.</translation>
    </message>
    <message>
        <source>Give --shock or --xi, not both.</source>
        <translation>Informe --shock ou --xi, não ambos.</translation>
    </message>
    <message>
        <source>There can be up to %1 groups.</source>
        <translation>Pode haver até %1 grupos.</translation>
    </message>
    <message>
        <source>beside a year, “%1” must be a month from 1 to 12</source>
        <translation>ao lado de um ano, “%1” deve ser um mês de 1 a 12</translation>
    </message>
    <message>
        <source>the parts do not add up to “%1”</source>
        <translation>as partes não somam “%1”</translation>
    </message>
    <message>
        <source>“%1” has other amounts above</source>
        <translation>“%1” tem outros valores mais acima</translation>
    </message>
    <message>
        <source>Flows need a column headed year, month or date.</source>
        <translation>Os fluxos precisam de uma coluna ano, mês ou data.</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>A tábua</translation>
    </message>
    <message>
        <source>The table %1</source>
        <translation>A tábua %1</translation>
    </message>
    <message>
        <source>%1 has no row for the age %2.</source>
        <translation>%1 não tem linha para a idade %2.</translation>
    </message>
    <message>
        <source>%1 ends at %2 with a qx of %3. Nobody is taken to live longer.</source>
        <translation>%1 termina na idade %2, com qx de %3. Supõe-se que ninguém sobreviva a essa idade.</translation>
    </message>
    <message>
        <source>“%1” is not M or F</source>
        <translation>“%1” não é M nem F</translation>
    </message>
    <message>
        <source>the age %1 is not from 0 to %2</source>
        <translation>a idade %1 não está entre 0 e %2</translation>
    </message>
    <message>
        <source>the probability “%1” is outside 0 to 1</source>
        <translation>a probabilidade “%1” está fora de 0 a 1</translation>
    </message>
    <message>
        <source>the age %1 has another probability above</source>
        <translation>a idade %1 tem outra probabilidade mais acima</translation>
    </message>
    <message>
        <source>This is a select table, or several. Only one table by age alone can be read.</source>
        <translation>Esta tábua é seleta, ou o arquivo tem várias. Só é possível ler uma única tábua, por idade.</translation>
    </message>
    <message>
        <source>The table&apos;s values are scaled, which cannot be read.</source>
        <translation>Os valores da tábua têm fator de escala, e não podem ser lidos.</translation>
    </message>
    <message>
        <source>Line %1: the age is not from 0 to %2.</source>
        <translation>Linha %1: a idade não está entre 0 e %2.</translation>
    </message>
    <message>
        <source>Line %1: %2.</source>
        <translation>Linha %1: %2.</translation>
    </message>
    <message>
        <source>The file names no index, so say which curve discounts its flows.</source>
        <translation>O arquivo não indica o indexador: diga qual curva desconta seus fluxos.</translation>
    </message>
    <message>
        <source>“%2” is an unknown index: use %1</source>
        <translation>“%2” é um indexador desconhecido: use %1</translation>
    </message>
    <message>
        <source>A contract&apos;s rate is under 0.2% a year. It may have been written as a fraction.</source>
        <translation>A taxa de um contrato é menor que 0,2% ao ano. Pode ter sido escrita como fração.</translation>
    </message>
    <message>
        <source>“%2” is an unknown benefit form: use %1</source>
        <translation>“%2” é uma forma de renda desconhecida: use %1</translation>
    </message>
    <message>
        <source>“%1” is not yes or no</source>
        <translation>“%1” não é sim nem não</translation>
    </message>
    <message>
        <source>The XML is damaged or cut short at line %1.</source>
        <translation>O XML está danificado ou truncado na linha %1.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Outras</translation>
    </message>
    <message>
        <source>Acquisition costs</source>
        <translation>Custos de aquisição</translation>
    </message>
    <message>
        <source>Intangibles</source>
        <translation>Intangíveis</translation>
    </message>
    <message>
        <source>%1 is not a possible amount.</source>
        <translation>%1 não é um valor válido.</translation>
    </message>
    <message>
        <source>%1 are deducted, so give them as a positive amount.</source>
        <translation>%1 são deduzidos: informe-os como valor positivo.</translation>
    </message>
    <message>
        <source>Surplus</source>
        <translation>Superávit</translation>
    </message>
    <message>
        <source>Deficit</source>
        <translation>Déficit</translation>
    </message>
    <message>
        <source>There is no verdict until every group has a carrying amount. It is missing for: %1.</source>
        <translation>Não há veredito enquanto algum grupo estiver sem valor contábil. Falta o de: %1.</translation>
    </message>
    <message>
        <source>The current estimate is negative. What the insurer pays should be positive.</source>
        <translation>A estimativa corrente é negativa. O que a seguradora paga deve ser positivo.</translation>
    </message>
    <message>
        <source>Some flows need the curve %1, and none is loaded. No other curve is used in its place.</source>
        <translation>Alguns fluxos precisam da curva %1, que não está carregada. Nenhuma outra é usada em seu lugar.</translation>
    </message>
    <message>
        <source>The curve %1 has no official coefficients in the month of %2.</source>
        <translation>A curva %1 não tem coeficientes oficiais no mês de %2.</translation>
    </message>
    <message>
        <source>Our fit of the quotes</source>
        <translation>Nosso ajuste das cotações</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>Vários</translation>
    </message>
    <message>
        <source>The curve %1 is needed, and has no quotes on %2. The nearest date is %3.</source>
        <translation>A curva %1 é necessária, e não tem cotações em %2. A data mais próxima é %3.</translation>
    </message>
    <message>
        <source>The curve %1 of %2: %3</source>
        <translation>Curva %1 de %2: %3</translation>
    </message>
    <message>
        <source>it tends to %1%, far from its last liquid rate of %2%.</source>
        <translation>ela tende a %1%, longe de sua última taxa líquida, de %2%.</translation>
    </message>
    <message>
        <source>it is used because there are no quotes on %1.</source>
        <translation>é a última antes de %1, dia em que não há cotações.</translation>
    </message>
    <message>
        <source>The curve %1 has no discount factor at %2 years.</source>
        <translation>A curva %1 não tem fator de desconto em %2 anos.</translation>
    </message>
    <message>
        <source>At the start of their period</source>
        <translation>No início do período</translation>
    </message>
    <message>
        <source>In the middle of their period</source>
        <translation>No meio do período</translation>
    </message>
    <message>
        <source>At the end of their period</source>
        <translation>No fim do período</translation>
    </message>
    <message>
        <source>Year number</source>
        <translation>Número do ano</translation>
    </message>
    <message>
        <source>Month number</source>
        <translation>Número do mês</translation>
    </message>
    <message>
        <source>Calendar year</source>
        <translation>Ano civil</translation>
    </message>
    <message>
        <source>Calendar month</source>
        <translation>Mês civil</translation>
    </message>
    <message>
        <source>the flow of %1 is before the valuation date, %2</source>
        <translation>o fluxo de %1 é anterior à data-base, %2</translation>
    </message>
    <message>
        <source>the flow of %1 is over the limit of 200 years</source>
        <translation>o fluxo de %1 passa do limite de 200 anos</translation>
    </message>
    <message>
        <source>the amount is not a possible one</source>
        <translation>o valor é inválido</translation>
    </message>
    <message>
        <source>the date is not a possible one</source>
        <translation>a data é inválida</translation>
    </message>
    <message>
        <source>period %1 is before the valuation date</source>
        <translation>o período %1 é anterior à data-base</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominal</translation>
    </message>
    <message>
        <source>Dollar</source>
        <translation>Dólar</translation>
    </message>
    <message>
        <source>The carrying amount is not a possible amount.</source>
        <translation>O valor contábil é inválido.</translation>
    </message>
    <message>
        <source>The gain on bonds held to maturity cannot be negative.</source>
        <translation>A mais-valia dos títulos mantidos até o vencimento não pode ser negativa.</translation>
    </message>
    <message>
        <source>There are no flows and no participants.</source>
        <translation>Não há fluxos nem participantes.</translation>
    </message>
    <message>
        <source>The carrying amount of “%1” was not used: no flows have that group.</source>
        <translation>O valor contábil de “%1” não foi usado: nenhum fluxo tem esse grupo.</translation>
    </message>
    <message>
        <source>This needs quotes of the curve %1 to fit.</source>
        <translation>Isto precisa de cotações da curva %1 para ajustar.</translation>
    </message>
    <message>
        <source>The flows&apos; curves have no month in common.</source>
        <translation>As curvas dos fluxos não têm nenhum mês em comum.</translation>
    </message>
    <message>
        <source>The curve %1 is fitted without a stability term, so it is the same in both.</source>
        <translation>A curva %1 é ajustada sem componente de estabilidade, e por isso é a mesma nos dois casos.</translation>
    </message>
    <message>
        <source>%1 is left out on %2: %3</source>
        <translation>%1 fica de fora em %2: %3</translation>
    </message>
    <message>
        <source>On %1 the choice of model reverses the verdict for the total.</source>
        <translation>Em %1 a escolha do modelo inverte o resultado do total.</translation>
    </message>
    <message>
        <source>On %1 the choice of model reverses the verdict for “%2”.</source>
        <translation>Em %1 a escolha do modelo inverte o resultado de “%2”.</translation>
    </message>
    <message>
        <source>Choose a model to compare.</source>
        <translation>Escolha um modelo para comparar.</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Masculino</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Feminino</translation>
    </message>
    <message>
        <source>The ages of a mortality table must be from 0 to %1.</source>
        <translation>As idades de uma tábua devem ir de 0 a %1.</translation>
    </message>
    <message>
        <source>The table %1 has a probability outside 0 to 1.</source>
        <translation>A tábua %1 tem uma probabilidade fora de 0 a 1.</translation>
    </message>
    <message>
        <source>the table %1 is not loaded for the sex %2</source>
        <translation>a tábua %1 não está carregada para o sexo %2</translation>
    </message>
    <message>
        <source>there is no mortality table “%1”, only: %2</source>
        <translation>não existe a tábua “%1”, apenas: %2</translation>
    </message>
    <message>
        <source>For life</source>
        <translation>Vitalícia</translation>
    </message>
    <message>
        <source>Temporary</source>
        <translation>Temporária</translation>
    </message>
    <message>
        <source>Life with a guaranteed term</source>
        <translation>Vitalícia com prazo mínimo</translation>
    </message>
    <message>
        <source>Reversionary</source>
        <translation>Reversível</translation>
    </message>
    <message>
        <source>Spouse and minors</source>
        <translation>Cônjuge e menores</translation>
    </message>
    <message>
        <source>Term certain</source>
        <translation>Prazo certo</translation>
    </message>
    <message>
        <source>Lump sum</source>
        <translation>Pagamento único</translation>
    </message>
    <message>
        <source>Accumulation</source>
        <translation>Acumulação</translation>
    </message>
    <message>
        <source>In payment</source>
        <translation>Em concessão</translation>
    </message>
    <message>
        <source>the contract&apos;s rate must be from 0 to 25%</source>
        <translation>a taxa do contrato deve ser de 0 a 25%</translation>
    </message>
    <message>
        <source>the share %1% is not from 0 to 100%</source>
        <translation>o percentual %1% não está entre 0 e 100%</translation>
    </message>
    <message>
        <source>the term of %1 years is not from 0 to 70</source>
        <translation>o prazo de %1 anos não está entre 0 e 70</translation>
    </message>
    <message>
        <source>the form %1 needs term_years</source>
        <translation>a forma %1 precisa do prazo em anos (term_years)</translation>
    </message>
    <message>
        <source>the amount %1 is negative or too large</source>
        <translation>o valor %1 é negativo ou grande demais</translation>
    </message>
    <message>
        <source>a participant in payment needs a benefit</source>
        <translation>um assistido precisa de um benefício</translation>
    </message>
    <message>
        <source>a participant in payment makes no contributions</source>
        <translation>um assistido não faz contribuições</translation>
    </message>
    <message>
        <source>give a fund or a benefit, not both</source>
        <translation>informe um saldo ou um benefício, não ambos</translation>
    </message>
    <message>
        <source>a participant has no contract</source>
        <translation>um participante não tem contrato</translation>
    </message>
    <message>
        <source>the age %1 is outside the table %2, which runs from %3 to %4</source>
        <translation>a idade %1 está fora da tábua %2, que vai de %3 a %4</translation>
    </message>
    <message>
        <source>Surrenders and conversion must be from 0 to 100%.</source>
        <translation>Resgates e conversão devem ser de 0 a 100%.</translation>
    </message>
    <message>
        <source>The improvement must be from 0 to 10% a year.</source>
        <translation>O improvement deve ser de 0 a 10% ao ano.</translation>
    </message>
    <message>
        <source>The assumed return must be from -25 to 25% a year.</source>
        <translation>O retorno informado deve ser de -25 a 25% ao ano.</translation>
    </message>
    <message>
        <source>The remainder must be paid within 70 years.</source>
        <translation>O restante deve ser pago em até 70 anos.</translation>
    </message>
    <message>
        <source>The expense cannot be negative.</source>
        <translation>A despesa não pode ser negativa.</translation>
    </message>
    <message>
        <source>The age of majority must be from 0 to 30.</source>
        <translation>A maioridade deve ser de 0 a 30 anos.</translation>
    </message>
    <message>
        <source>Contributions</source>
        <translation>Contribuições</translation>
    </message>
    <message>
        <source>Financial surplus</source>
        <translation>Excedente financeiro</translation>
    </message>
    <message>
        <source>Financial deficit</source>
        <translation>Déficit financeiro</translation>
    </message>
    <message>
        <source>Surrenders</source>
        <translation>Resgates</translation>
    </message>
    <message>
        <source>Benefits</source>
        <translation>Benefícios</translation>
    </message>
    <message>
        <source>Expenses</source>
        <translation>Despesas</translation>
    </message>
    <message>
        <source>Rows left out of every total: %1.
%2</source>
        <translation>Linhas deixadas de fora de todos os totais: %1.
%2</translation>
    </message>
    <message>
        <source>Current estimate, R$</source>
        <translation>Estimativa corrente, R$</translation>
    </message>
    <message>
        <source>Carrying amount, R$</source>
        <translation>Valor contábil, R$</translation>
    </message>
    <message>
        <source>Surplus, R$</source>
        <translation>Superávit, R$</translation>
    </message>
    <message>
        <source>Adequacy test</source>
        <translation>Teste de adequação</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Mean term</source>
        <translation>Prazo médio</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>After offsetting</source>
        <translation>Após a compensação</translation>
    </message>
    <message>
        <source>Deficit, R$</source>
        <translation>Déficit, R$</translation>
    </message>
    <message>
        <source>Gain on bonds held to maturity, R$</source>
        <translation>Mais-valia dos títulos mantidos até o vencimento, R$</translation>
    </message>
    <message>
        <source>PCC, R$</source>
        <translation>PCC, R$</translation>
    </message>
    <message>
        <source>Carrying amounts</source>
        <translation>Valores contábeis</translation>
    </message>
    <message>
        <source>Offset set</source>
        <translation>Conjunto de compensação</translation>
    </message>
    <message>
        <source>Offsetting</source>
        <translation>Compensação</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Sensitivities</source>
        <translation>Sensibilidades</translation>
    </message>
    <message>
        <source>Modified duration</source>
        <translation>Duração modificada</translation>
    </message>
    <message>
        <source>Convexity</source>
        <translation>Convexidade</translation>
    </message>
    <message>
        <source>DV01, R$</source>
        <translation>DV01, R$</translation>
    </message>
    <message>
        <source>Past the last liquid point, %</source>
        <translation>Após o último ponto líquido, %</translation>
    </message>
    <message>
        <source>Shift to zero surplus, bp</source>
        <translation>Deslocamento que zera, pb</translation>
    </message>
    <message>
        <source>DV01 by term</source>
        <translation>DV01 por prazo</translation>
    </message>
    <message>
        <source>%1 y</source>
        <translation>%1 a</translation>
    </message>
    <message>
        <source>Year by year</source>
        <translation>Ano a ano</translation>
    </message>
    <message>
        <source>Flow, R$</source>
        <translation>Fluxo, R$</translation>
    </message>
    <message>
        <source>Present value, R$</source>
        <translation>Valor presente, R$</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>The current estimate is R$ %1. A verdict needs the carrying amount.</source>
        <translation>A estimativa corrente é de R$ %1. O resultado precisa do valor contábil.</translation>
    </message>
    <message>
        <source>Surplus: the carrying amount exceeds the current estimate by R$ %1. No PCC is due.</source>
        <translation>Superávit: o valor contábil supera a estimativa corrente em R$ %1. Não há PCC a constituir.</translation>
    </message>
    <message>
        <source>Deficit: the current estimate exceeds the carrying amount by R$ %1. The PCC is R$ %2.</source>
        <translation>Déficit: a estimativa corrente supera o valor contábil em R$ %1. A PCC é de R$ %2.</translation>
    </message>
    <message>
        <source>Deficit: groups that no surplus offsets fall short by R$ %1. The PCC is R$ %2.</source>
        <translation>Déficit: faltam R$ %1 aos grupos que nenhum superávit compensa. A PCC é de R$ %2.</translation>
    </message>
    <message>
        <source>Duarte (2013) has curves for IPCA and IGP-M only, and some flows need %1.</source>
        <translation>Duarte (2013) só traz curvas de IPCA e IGP-M, e alguns fluxos precisam de %1.</translation>
    </message>
    <message>
        <source>No scenario within %1 bp brings the surplus to zero.</source>
        <translation>Nenhum cenário de até %1 pb zera o superávit.</translation>
    </message>
    <message>
        <source>The shocks come from the history of %1, and are applied as they are to %2.</source>
        <translation>Os choques vêm do histórico da curva %1, e são aplicados sem mudança à curva %2.</translation>
    </message>
    <message>
        <source>Projected flows</source>
        <translation>Fluxos projetados</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Indexador</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Ano</translation>
    </message>
    <message>
        <source>Amount, R$</source>
        <translation>Valor, R$</translation>
    </message>
    <message>
        <source>Benefits by the contract</source>
        <translation>Benefícios pelo contrato</translation>
    </message>
    <message>
        <source>Provisions</source>
        <translation>Provisões</translation>
    </message>
    <message>
        <source>Participants</source>
        <translation>Participantes</translation>
    </message>
    <message>
        <source>Total, R$</source>
        <translation>Total, R$</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Fluxos</translation>
    </message>
    <message>
        <source>Due by</source>
        <translation>Vence por</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vence em</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexo</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Idade</translation>
    </message>
    <message>
        <source>Retirement age</source>
        <translation>Idade de aposentadoria</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Contribution</source>
        <translation>Contribuição</translation>
    </message>
    <message>
        <source>Benefit</source>
        <translation>Benefício</translation>
    </message>
    <message>
        <source>Benefit form</source>
        <translation>Forma de renda</translation>
    </message>
    <message>
        <source>Reversion, %</source>
        <translation>Reversão, %</translation>
    </message>
    <message>
        <source>Beneficiary&apos;s sex</source>
        <translation>Sexo do beneficiário</translation>
    </message>
    <message>
        <source>Beneficiary&apos;s age</source>
        <translation>Idade do beneficiário</translation>
    </message>
    <message>
        <source>Child&apos;s age</source>
        <translation>Idade do filho</translation>
    </message>
    <message>
        <source>Mortality table</source>
        <translation>Tábua</translation>
    </message>
    <message>
        <source>Guaranteed</source>
        <translation>Garantido</translation>
    </message>
    <message>
        <source>Surplus share, %</source>
        <translation>Excedente, %</translation>
    </message>
    <message>
        <source>Conversion, %</source>
        <translation>Conversão, %</translation>
    </message>
    <message>
        <source>Payout, years</source>
        <translation>Resgate, anos</translation>
    </message>
    <message>
        <source>Mortality tables</source>
        <translation>Tábuas</translation>
    </message>
    <message>
        <source>First age</source>
        <translation>Primeira idade</translation>
    </message>
    <message>
        <source>Last age</source>
        <translation>Última idade</translation>
    </message>
    <message>
        <source>Life expectancy at 65</source>
        <translation>Expectativa de vida aos 65</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersão</translation>
    </message>
    <message>
        <source>Lowest, R$</source>
        <translation>Menor, R$</translation>
    </message>
    <message>
        <source>Highest, R$</source>
        <translation>Maior, R$</translation>
    </message>
    <message>
        <source>Range, R$</source>
        <translation>Amplitude, R$</translation>
    </message>
    <message>
        <source>Variation, %</source>
        <translation>Variação, %</translation>
    </message>
    <message>
        <source>Reverses the verdict</source>
        <translation>Inverte o resultado</translation>
    </message>
    <message>
        <source>By model</source>
        <translation>Por modelo</translation>
    </message>
    <message>
        <source>The estimate through time</source>
        <translation>A estimativa ao longo do tempo</translation>
    </message>
    <message>
        <source>With the weight, R$</source>
        <translation>Com o peso, R$</translation>
    </message>
    <message>
        <source>Without it, R$</source>
        <translation>Sem ele, R$</translation>
    </message>
    <message>
        <source>Difference, R$</source>
        <translation>Diferença, R$</translation>
    </message>
    <message>
        <source>Typical monthly swing</source>
        <translation>Oscilação mensal típica</translation>
    </message>
    <message>
        <source>The estimate by run</source>
        <translation>A estimativa por repetição</translation>
    </message>
    <message>
        <source>Less the global search&apos;s, R$</source>
        <translation>Menos a da busca global, R$</translation>
    </message>
    <message>
        <source>Reverse stress</source>
        <translation>Estresse reverso</translation>
    </message>
    <message>
        <source>Under the scenarios</source>
        <translation>Sob os cenários</translation>
    </message>
    <message>
        <source>Change, R$</source>
        <translation>Variação, R$</translation>
    </message>
    <message>
        <source>Rest at once</source>
        <translation>Resgate à vista</translation>
    </message>
    <message>
        <source>Rest gradually</source>
        <translation>Resgate gradual</translation>
    </message>
    <message>
        <source>Full conversion</source>
        <translation>Conversão total</translation>
    </message>
    <message>
        <source>The participants of %1</source>
        <translation>Os participantes de %1</translation>
    </message>
    <message>
        <source>The study already has other flows, participants or tables under these names.</source>
        <translation>O estudo já tem outros fluxos, participantes ou tábuas com estes nomes.</translation>
    </message>
    <message>
        <source>a group has no flows</source>
        <translation>um grupo não tem fluxos</translation>
    </message>
    <message>
        <source>A group needs a name.</source>
        <translation>Um grupo precisa de um nome.</translation>
    </message>
    <message>
        <source>Placing the flows</source>
        <translation>Posicionando os fluxos</translation>
    </message>
    <message>
        <source>Remove the group</source>
        <translation>Remover o grupo</translation>
    </message>
    <message>
        <source>Type over a cell to change it. A flow is due in a numbered year, such as 3, in 2031, in 2031-06 or on a date. What the insurer pays is positive, and indexed flows are in today&apos;s money.</source>
        <translation>Digite sobre uma célula para alterá-la. Um fluxo vence num ano numerado, como 3, em 2031, em 2031-06 ou numa data. O que a seguradora paga é positivo, e fluxos indexados ficam em moeda de hoje.</translation>
    </message>
    <message>
        <source>Yearly and monthly flows fall</source>
        <translation>Fluxos anuais e mensais ocorrem</translation>
    </message>
    <message>
        <source>Add a flow</source>
        <translation>Incluir um fluxo</translation>
    </message>
    <message>
        <source>Remove flows</source>
        <translation>Remover fluxos</translation>
    </message>
    <message>
        <source>No flows of your own</source>
        <translation>Nenhum fluxo informado</translation>
    </message>
    <message>
        <source>Open or paste a table with the columns year (or month, or date) and amount, and if you wish group and index. Flows projected from participants are under Participants.</source>
        <translation>Abra ou cole uma tabela com as colunas ano (ou mês, ou data) e valor e, se quiser, grupo e indexador. Os fluxos projetados dos participantes ficam em Participantes.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Teste</translation>
    </message>
    <message>
        <source>%1 curves</source>
        <translation>%1 curvas</translation>
    </message>
    <message>
        <source>Flows on %1, discounted on %2</source>
        <translation>Fluxos em %1, descontados por %2</translation>
    </message>
    <message>
        <source>Present value</source>
        <translation>Valor presente</translation>
    </message>
    <message>
        <source>How much the model matters, by the length of the liability</source>
        <translation>Quanto o modelo importa, conforme o prazo do passivo</translation>
    </message>
    <message>
        <source>Mean term, years</source>
        <translation>Prazo médio, anos</translation>
    </message>
    <message>
        <source>Today&apos;s flows on each month&apos;s curve</source>
        <translation>Os fluxos de hoje na curva de cada mês</translation>
    </message>
    <message>
        <source>Without the weight</source>
        <translation>Sem o peso</translation>
    </message>
    <message>
        <source>With the weight</source>
        <translation>Com o peso</translation>
    </message>
    <message>
        <source>The same flows and quotes, in each run of the fit</source>
        <translation>Os mesmos fluxos e cotações, em cada repetição do ajuste</translation>
    </message>
    <message>
        <source>Parallel shift</source>
        <translation>Deslocamento paralelo</translation>
    </message>
    <message>
        <source>The surplus as rates move</source>
        <translation>O superávit conforme as taxas se movem</translation>
    </message>
    <message>
        <source>The current estimate as rates move</source>
        <translation>A estimativa corrente conforme as taxas se movem</translation>
    </message>
    <message>
        <source>Parallel shift with the same effect, bp</source>
        <translation>Deslocamento paralelo de mesmo efeito, pb</translation>
    </message>
    <message>
        <source>No liabilities yet</source>
        <translation>Ainda não há passivos</translation>
    </message>
    <message>
        <source>Open or paste a table of flows, with the columns year and amount, or a file of participants.</source>
        <translation>Abra ou cole uma tabela de fluxos, com as colunas ano e valor, ou um arquivo de participantes.</translation>
    </message>
    <message>
        <source>Leave out unusable rows</source>
        <translation>Ignorar linhas inutilizáveis</translation>
    </message>
    <message>
        <source>Flows before the valuation date, and ages outside the mortality table</source>
        <translation>Fluxos anteriores à data-base, e idades fora da tábua</translation>
    </message>
    <message>
        <source>For benefits to be granted</source>
        <translation>De benefícios a conceder</translation>
    </message>
    <message>
        <source>For benefits in payment</source>
        <translation>De benefícios concedidos</translation>
    </message>
    <message>
        <source>For insufficient contributions</source>
        <translation>De insuficiência de contribuições</translation>
    </message>
    <message>
        <source>For administrative or related expenses</source>
        <translation>Para despesas administrativas ou relacionadas</translation>
    </message>
    <message>
        <source>Projecting the participants</source>
        <translation>Projetando os participantes</translation>
    </message>
    <message>
        <source>Template…</source>
        <translation>Leiaute…</translation>
    </message>
    <message>
        <source>Remove the participants</source>
        <translation>Remover os participantes</translation>
    </message>
    <message>
        <source>Mortality</source>
        <translation>Mortalidade</translation>
    </message>
    <message>
        <source>Realistic</source>
        <translation>Realista</translation>
    </message>
    <message>
        <source>The contract&apos;s</source>
        <translation>A do contrato</translation>
    </message>
    <message>
        <source>Contract&apos;s</source>
        <translation>Contratual</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Como no arquivo</translation>
    </message>
    <message>
        <source>Of participants whose row names no table</source>
        <translation>Dos participantes cuja linha não indica a tábua</translation>
    </message>
    <message>
        <source>Improvement, % a year</source>
        <translation>Improvement, % a.a.</translation>
    </message>
    <message>
        <source>Makeham is a law, not a population&apos;s table. Import yours as CSV or XTbML.</source>
        <translation>Makeham é uma lei, não a tábua de uma população. Importe as suas em CSV ou XTbML.</translation>
    </message>
    <message>
        <source>Real return, % a year</source>
        <translation>Retorno real, % a.a.</translation>
    </message>
    <message>
        <source>Surrenders, % a year</source>
        <translation>Resgates, % a.a.</translation>
    </message>
    <message>
        <source>Of participants whose row gives none</source>
        <translation>Dos participantes cuja linha não traz esse dado</translation>
    </message>
    <message>
        <source>at once</source>
        <translation>à vista</translation>
    </message>
    <message>
        <source>Age of majority</source>
        <translation>Maioridade</translation>
    </message>
    <message>
        <source>Paid at the end of the year</source>
        <translation>Pagos no fim do ano</translation>
    </message>
    <message>
        <source>No participants</source>
        <translation>Nenhum participante</translation>
    </message>
    <message>
        <source>Open a file with a row for each participant, and the mortality tables that it names.</source>
        <translation>Abra um arquivo com uma linha por participante, e as tábuas que ele cita.</translation>
    </message>
    <message>
        <source>Save a template…</source>
        <translation>Salvar o leiaute…</translation>
    </message>
    <message>
        <source>Discounting under each model</source>
        <translation>Descontando com cada modelo</translation>
    </message>
    <message>
        <source>Those of Duarte (2013)</source>
        <translation>As de Duarte (2013)</translation>
    </message>
    <message>
        <source>Svensson and Vasicek as Duarte (2013) published them for three dates of 2011 and 2012.</source>
        <translation>Svensson e Vasicek como Duarte (2013) os publicou para três datas de 2011 e 2012.</translation>
    </message>
    <message>
        <source>Lowest on %1</source>
        <translation>Menor em %1</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maior</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>The range over the mean, as in Duarte (2013)</source>
        <translation>A amplitude dividida pela média, como em Duarte (2013)</translation>
    </message>
    <message>
        <source>Verdicts reversed</source>
        <translation>Resultados invertidos</translation>
    </message>
    <message>
        <source>Discounting on each month&apos;s curve</source>
        <translation>Descontando na curva de cada mês</translation>
    </message>
    <message>
        <source>Both lines follow the market. What the orange one does besides comes from the fit&apos;s long end, which the weight is meant to steady.</source>
        <translation>As duas linhas seguem o mercado. A oscilação a mais da linha laranja vem da ponta longa do ajuste, que o peso deve estabilizar.</translation>
    </message>
    <message>
        <source>The median size of the monthly changes</source>
        <translation>A mediana do tamanho das variações mensais</translation>
    </message>
    <message>
        <source>Monthly swing, with the weight</source>
        <translation>Oscilação mensal, com o peso</translation>
    </message>
    <message>
        <source>Widest gap between them</source>
        <translation>Maior distância entre elas</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Menor</translation>
    </message>
    <message>
        <source>Range of the runs</source>
        <translation>Efeito do acaso</translation>
    </message>
    <message>
        <source>The highest less the lowest</source>
        <translation>O maior menos o menor</translation>
    </message>
    <message>
        <source>Stressing the liabilities</source>
        <translation>Estressando os passivos</translation>
    </message>
    <message>
        <source>Open in the editor</source>
        <translation>Abrir no editor</translation>
    </message>
    <message>
        <source>Parallel shift to zero</source>
        <translation>Deslocamento que zera</translation>
    </message>
    <message>
        <source>Reverse stress, deviations</source>
        <translation>Estresse reverso, desvios</translation>
    </message>
    <message>
        <source>Chance of crossing zero</source>
        <translation>Chance de cruzar o zero</translation>
    </message>
    <message>
        <source>Over the holding period, to first order, under the model&apos;s normal distribution</source>
        <translation>No horizonte, em primeira ordem, sob a distribuição normal do modelo</translation>
    </message>
    <message>
        <source>Carrying amount</source>
        <translation>Valor contábil</translation>
    </message>
    <message>
        <source>Provisions less acquisition costs and intangibles</source>
        <translation>Provisões menos custos de aquisição e intangíveis</translation>
    </message>
    <message>
        <source>Current estimate</source>
        <translation>Estimativa corrente</translation>
    </message>
    <message>
        <source>The flows, each discounted on the curve of its index</source>
        <translation>Os fluxos, cada um descontado pela curva de seu indexador</translation>
    </message>
    <message>
        <source>The deficits that are not offset, less the gain on bonds held to maturity</source>
        <translation>Os déficits não compensados, menos a mais-valia dos títulos mantidos até o vencimento</translation>
    </message>
    <message>
        <source>The share of the estimate that lies past the last liquid point</source>
        <translation>A parcela da estimativa que fica após o último ponto líquido</translation>
    </message>
    <message>
        <source>Discounting the flows</source>
        <translation>Descontando os fluxos</translation>
    </message>
    <message>
        <source>Discount on</source>
        <translation>Descontar por</translation>
    </message>
    <message>
        <source>All groups offset each other</source>
        <translation>Todos se compensam</translation>
    </message>
    <message>
        <source>Bonds held to maturity</source>
        <translation>Mantidos até o vencimento</translation>
    </message>
    <message>
        <source>The eligible excess of their market value over their book value. It reduces the PCC.</source>
        <translation>O excesso elegível do valor de mercado sobre o contábil. Reduz a PCC.</translation>
    </message>
    <message>
        <source>The carrying amount less the current estimate, over all the groups</source>
        <translation>O valor contábil menos a estimativa corrente, somados todos os grupos</translation>
    </message>
    <message>
        <source>%1, the first %2 groups</source>
        <translation>%1, os primeiros %2 grupos</translation>
    </message>
    <message>
        <source>Liabilities</source>
        <translation>Passivos</translation>
    </message>
    <message>
        <source>Say how the coefficients compound: --compounding continuous, as SUSEP&apos;s, or annual, as ANBIMA&apos;s.</source>
        <translation>Diga como os coeficientes capitalizam: --compounding continuous, como os da Susep, ou annual, como os da ANBIMA.</translation>
    </message>
    <message>
        <source>To save typed coefficients, give their --date.</source>
        <translation>Para salvar coeficientes digitados, informe a data com --date.</translation>
    </message>
    <message>
        <source>--with %1 needs a --date.</source>
        <translation>--with %1 precisa de --date.</translation>
    </message>
    <message>
        <source>Give --with models or --with papers, not both.</source>
        <translation>Informe --with models ou --with papers, não ambos.</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 já existe.</translation>
    </message>
    <message>
        <source>There are no participants. --template writes an example of their file.</source>
        <translation>Não há participantes. --template grava um exemplo do arquivo deles.</translation>
    </message>
    <message>
        <source>The file is over the limit of 512 MB.</source>
        <translation>O arquivo passa do limite de 512 MB.</translation>
    </message>
    <message>
        <source>The server answered with the error %1.</source>
        <translation>O servidor respondeu com o erro %1.</translation>
    </message>
    <message>
        <source>The server did not answer in time.</source>
        <translation>O servidor não respondeu a tempo.</translation>
    </message>
    <message>
        <source>The connection failed: %1.</source>
        <translation>A conexão falhou: %1.</translation>
    </message>
    <message>
        <source>%1 has no quotes of %2.</source>
        <translation>%1 não tem cotações de %2.</translation>
    </message>
    <message>
        <source>Not tried, because this server keeps failing.</source>
        <translation>Não houve tentativa, porque este servidor continua falhando.</translation>
    </message>
    <message>
        <source>ANBIMA keeps only its last few days.</source>
        <translation>A ANBIMA guarda apenas os últimos dias.</translation>
    </message>
    <message>
        <source>B3 has no data for this day.</source>
        <translation>A B3 não tem dados deste dia.</translation>
    </message>
    <message>
        <source>B3&apos;s reference rates</source>
        <translation>Taxas referenciais da B3</translation>
    </message>
    <message>
        <source>B3&apos;s price report</source>
        <translation>Boletim de preços da B3</translation>
    </message>
    <message>
        <source>ANBIMA&apos;s bonds</source>
        <translation>Títulos da ANBIMA</translation>
    </message>
    <message>
        <source>Downloaded</source>
        <translation>Baixado</translation>
    </message>
    <message>
        <source>Already here</source>
        <translation>Já estava aqui</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>Indisponível</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Falhou</translation>
    </message>
    <message>
        <source>“%1” must start with http:// or https://, and have {file} where the file&apos;s name goes.</source>
        <translation>“%1” deve começar com http:// ou https://, e ter {file} onde entra o nome do arquivo.</translation>
    </message>
    <message>
        <source>The retries must be from 0 to 8.</source>
        <translation>As novas tentativas devem ser de 0 a 8.</translation>
    </message>
    <message>
        <source>The time-out must be positive, and at most an hour.</source>
        <translation>O tempo limite deve ser positivo, de no máximo uma hora.</translation>
    </message>
    <message>
        <source>The publishers&apos; files start in 2000.</source>
        <translation>Os arquivos das fontes começam em 2000.</translation>
    </message>
    <message>
        <source>B3 has no data for %1.</source>
        <translation>A B3 não tem dados de %1.</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>Downloads</translation>
    </message>
    <message>
        <source>Publication</source>
        <translation>Publicação</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Observação</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 de %2: %3</translation>
    </message>
    <message>
        <source>No month end of this period is missing. A month is fetched once its last business day has passed.</source>
        <translation>Não falta nenhum fim de mês neste período. Um mês é buscado depois de passar o seu último dia útil.</translation>
    </message>
    <message>
        <source>The file is not valid UTF-8.</source>
        <translation>O arquivo não é UTF-8 válido.</translation>
    </message>
    <message>
        <source>The file is binary, in no format that is known here. Save it as CSV or .xlsx.</source>
        <translation>O arquivo é binário, num formato desconhecido aqui. Salve-o como CSV ou .xlsx.</translation>
    </message>
    <message>
        <source>The folder %1 is over the limit of 50,000 files.</source>
        <translation>A pasta %1 passa do limite de 50.000 arquivos.</translation>
    </message>
    <message>
        <source>The folder %1 has no files.</source>
        <translation>A pasta %1 não tem arquivos.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Aba</translation>
    </message>
    <message>
        <source>Text table</source>
        <translation>Tabela em texto</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Planilha do Excel</translation>
    </message>
    <message>
        <source>B3&apos;s consolidated trades</source>
        <translation>Negócios consolidados da B3</translation>
    </message>
    <message>
        <source>B3&apos;s former web page</source>
        <translation>Antiga página da B3</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Vírgula</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Ponto e vírgula</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulação</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra</translation>
    </message>
    <message>
        <source>“%1” has two carrying amounts.</source>
        <translation>“%1” tem dois valores contábeis.</translation>
    </message>
    <message>
        <source>There are two tables of participants, and a study holds one.</source>
        <translation>Há duas tabelas de participantes, e um estudo guarda uma.</translation>
    </message>
    <message>
        <source>One of its parts</source>
        <translation>Uma de suas partes</translation>
    </message>
    <message>
        <source>The file is cut short: its table of vertices does not end.</source>
        <translation>O arquivo está truncado: a tabela de vértices não termina.</translation>
    </message>
    <message>
        <source>Line %1 is cut short.</source>
        <translation>A linha %1 está truncada.</translation>
    </message>
    <message>
        <source>B3 marks this file as partial, not final.</source>
        <translation>A B3 marca este arquivo como parcial, não final.</translation>
    </message>
    <message>
        <source>The table %1 is none of the five curves: PRE, DIC, DIM, TR and DOC.</source>
        <translation>A tabela %1 não é nenhuma das cinco curvas: PRE, DIC, DIM, TR e DOC.</translation>
    </message>
    <message>
        <source>The page&apos;s table is cut short.</source>
        <translation>A tabela da página está truncada.</translation>
    </message>
    <message>
        <source>The page&apos;s table is not laid out as B3&apos;s.</source>
        <translation>A tabela da página não tem o leiaute da B3.</translation>
    </message>
    <message>
        <source>The file lacks columns that its publisher&apos;s layout has.</source>
        <translation>Faltam ao arquivo colunas que o leiaute da fonte tem.</translation>
    </message>
    <message>
        <source>The file has no rates of the curves or bonds that are used here.</source>
        <translation>O arquivo não tem taxas das curvas nem dos títulos usados aqui.</translation>
    </message>
    <message>
        <source>These are retail rates, half-way between buying and selling. Only LTN, NTN-F, NTN-B and NTN-C were read.</source>
        <translation>São taxas de varejo, na média entre compra e venda. Só LTN, NTN-F, NTN-B e NTN-C foram lidas.</translation>
    </message>
    <message>
        <source>There is no sheet “%1”.</source>
        <translation>Não existe a aba “%1”.</translation>
    </message>
    <message>
        <source>The workbook is damaged.</source>
        <translation>A planilha está danificada.</translation>
    </message>
    <message>
        <source>The zip is damaged or cut short.</source>
        <translation>O zip está danificado ou truncado.</translation>
    </message>
    <message>
        <source>%1 is damaged, or has a password.</source>
        <translation>%1 está danificado, ou tem senha.</translation>
    </message>
    <message>
        <source>It unpacks to more than the limit of 512 MB.</source>
        <translation>Descompactado, passa do limite de 512 MB.</translation>
    </message>
    <message>
        <source>It is over the limit of zips three deep.</source>
        <translation>Passa do limite de três níveis de zip.</translation>
    </message>
    <message>
        <source>The zip is empty. B3 sends such a one for a day without data.</source>
        <translation>O zip está vazio. É o que a B3 envia para um dia sem dados.</translation>
    </message>
    <message>
        <source>Files in it that cannot be read: %1 of %2.</source>
        <translation>Arquivos dele que não podem ser lidos: %1 de %2.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ficou de fora: %1</translation>
    </message>
    <message>
        <source>Published curve</source>
        <translation>Curva publicada</translation>
    </message>
    <message>
        <source>These files</source>
        <translation>Estes arquivos</translation>
    </message>
    <message>
        <source>Update from B3 and ANBIMA…</source>
        <translation>Atualizar da B3 e da ANBIMA…</translation>
    </message>
    <message>
        <source>Or drop files, folders and zips on the window. The study keeps its own copy of the data.</source>
        <translation>Ou arraste arquivos, pastas e zips para a janela. O estudo guarda sua própria cópia dos dados.</translation>
    </message>
    <message>
        <source>Expense, R$</source>
        <translation>Despesa, R$</translation>
    </message>
    <message>
        <source>A year, for each benefit in payment</source>
        <translation>Por ano, para cada benefício concedido</translation>
    </message>
    <message>
        <source>Open or drop B3&apos;s and ANBIMA&apos;s files, or your own table with a date, a term and a rate in each row.</source>
        <translation>Abra ou arraste os arquivos da B3 e da ANBIMA, ou uma tabela sua com data, prazo e taxa em cada linha.</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>Não podem ser lidas</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Ler como</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation>Detectado: %1</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Conforme o arquivo</translation>
    </message>
    <message>
        <source>► Choose…</source>
        <translation>► Escolha…</translation>
    </message>
    <message>
        <source>Every sheet</source>
        <translation>Todas as abas</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Coluna %1</translation>
    </message>
    <message>
        <source>The file reads without a doubt. Check its values, and import it.</source>
        <translation>O arquivo foi lido sem ambiguidades. Confira os valores e importe-o.</translation>
    </message>
    <message>
        <source>Import with options…</source>
        <translation>Importar com opções…</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>E mais %1.</translation>
    </message>
    <message>
        <source>Fetching the month ends</source>
        <translation>Buscando os fins de mês</translation>
    </message>
    <message>
        <source>Nothing could be fetched. %1</source>
        <translation>Nada pôde ser baixado. %1</translation>
    </message>
    <message>
        <source>Files of %1 that cannot be read: %2.</source>
        <translation>Arquivos de %1 que não podem ser lidos: %2.</translation>
    </message>
    <message>
        <source>“%1” is not HEADING=NAME, with the name of a known column or none.</source>
        <translation>“%1” não é CABEÇALHO=NOME, com o nome de uma coluna conhecida ou nenhum.</translation>
    </message>
    <message>
        <source>Settings of the curves</source>
        <translation>Configurações das curvas</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Configuração</translation>
    </message>
    <message>
        <source>Other settings</source>
        <translation>Outras configurações</translation>
    </message>
    <message>
        <source>The point at %1 {day|days} was excluded by hand.</source>
        <translation>O vértice de %1 {dia|dias} foi excluído à mão.</translation>
    </message>
    <message>
        <source>The point at %1 {day|days} was kept by hand.</source>
        <translation>O vértice de %1 {dia|dias} foi mantido à mão.</translation>
    </message>
    <message>
        <source>Previous curve: %1 %2</source>
        <translation>Curva anterior: %1 %2</translation>
    </message>
    <message>
        <source>Pinned to the minimum near λ1 = %1 and λ2 = %2.</source>
        <translation>Fixado no mínimo próximo de λ1 = %1 e λ2 = %2.</translation>
    </message>
    <message>
        <source>Exclusions, previous curves and pinned minima</source>
        <translation>Exclusões, curvas anteriores e mínimos fixados</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Escolha</translation>
    </message>
    <message>
        <source>This report</source>
        <translation>Este relatório</translation>
    </message>
    <message>
        <source>Valuation date</source>
        <translation>Data-base</translation>
    </message>
    <message>
        <source>Curve of the factors</source>
        <translation>Curva dos fatores</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Risks of the estimate</source>
        <translation>Riscos da estimativa</translation>
    </message>
    <message>
        <source>Every month</source>
        <translation>Mês a mês</translation>
    </message>
    <message>
        <source>Every year</source>
        <translation>Ano a ano</translation>
    </message>
    <message>
        <source>Coefficients used</source>
        <translation>Coeficientes usados</translation>
    </message>
    <message>
        <source>A PDF needs the program vertice, which was not found.</source>
        <translation>Um PDF precisa do programa vertice, que não foi encontrado.</translation>
    </message>
    <message>
        <source>The PDF could not be drawn. %1</source>
        <translation>Não foi possível gerar o PDF. %1</translation>
    </message>
    <message>
        <source>There is nothing to report in these sections.</source>
        <translation>Não há nada a relatar nestas seções.</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Trilha de auditoria</translation>
    </message>
    <message>
        <source>% a year</source>
        <translation>% a.a.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>The curve to 120 years</source>
        <translation>A curva até 120 anos</translation>
    </message>
    <message>
        <source>Nothing has been reported from this study, or it was not saved afterwards.</source>
        <translation>Nenhum relatório foi emitido a partir deste estudo, ou ele não foi salvo depois.</translation>
    </message>
    <message>
        <source>All %1 values that version %2 reported come out the same.</source>
        <translation>Todos os %1 valores do relatório emitido pela versão %2 foram reproduzidos.</translation>
    </message>
    <message>
        <source>Differences from what version %1 reported: %2.</source>
        <translation>Diferenças em relação ao relatório emitido pela versão %1: %2.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Diferenças</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>No relatório</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Experimente</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Recomeçar</translation>
    </message>
    <message>
        <source>Spot and forward rates</source>
        <translation>Taxas à vista e a termo</translation>
    </message>
    <message>
        <source>This run ends at %1 times the lowest objective</source>
        <translation>Esta busca termina em %1 vezes o menor objetivo</translation>
    </message>
    <message>
        <source>Twenty possible futures of the short rate</source>
        <translation>Vinte futuros possíveis da taxa curta</translation>
    </message>
    <message>
        <source>Years from now</source>
        <translation>Anos a partir de hoje</translation>
    </message>
    <message>
        <source>One path</source>
        <translation>Uma trajetória</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Outras</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperada</translation>
    </message>
    <message>
        <source>Present value so far, R$</source>
        <translation>Valor presente acumulado, R$</translation>
    </message>
    <message>
        <source>Svensson: %1. Vasicek: %2.</source>
        <translation>Svensson: %1. Vasicek: %2.</translation>
    </message>
    <message>
        <source>Spot and forward</source>
        <translation>À vista e a termo</translation>
    </message>
    <message>
        <source>Short rate, %</source>
        <translation>Taxa curta, %</translation>
    </message>
    <message>
        <source>Long rate, %</source>
        <translation>Taxa longa, %</translation>
    </message>
    <message>
        <source>Hump</source>
        <translation>Corcova</translation>
    </message>
    <message>
        <source>What each parameter does</source>
        <translation>O que cada parâmetro faz</translation>
    </message>
    <message>
        <source>Why β0 jumps</source>
        <translation>Por que β0 salta</translation>
    </message>
    <message>
        <source>How the genetic algorithm searches, and gets stuck</source>
        <translation>Como o algoritmo genético procura, e fica preso</translation>
    </message>
    <message>
        <source>Level, slope and curvature</source>
        <translation>Nível, inclinação e curvatura</translation>
    </message>
    <message>
        <source>Paths that return to a mean</source>
        <translation>Trajetórias que voltam à média</translation>
    </message>
    <message>
        <source>Pull, a year</source>
        <translation>Reversão, ao ano</translation>
    </message>
    <message>
        <source>Volatility, %</source>
        <translation>Volatilidade, %</translation>
    </message>
    <message>
        <source>Starting rate, %</source>
        <translation>Taxa inicial, %</translation>
    </message>
    <message>
        <source>How the model can reverse the adequacy test</source>
        <translation>Como o modelo pode inverter o teste de adequação</translation>
    </message>
    <message>
        <source>Years of pension</source>
        <translation>Anos de renda</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Aprender</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Nenhum.</translation>
    </message>
    <message>
        <source>Yield curves</source>
        <translation>Curvas de juros</translation>
    </message>
    <message>
        <source>Yield curves and liability adequacy</source>
        <translation>Curvas de juros e adequação de passivos</translation>
    </message>
    <message>
        <source>Valuation date: %1</source>
        <translation>Data-base: %1</translation>
    </message>
    <message>
        <source>The quotes or the participants in this report are simulated.</source>
        <translation>As cotações ou os participantes deste relatório são simulados.</translation>
    </message>
    <message>
        <source>Warnings: %1, listed in the audit trail at the end. These curves are not the official ones, and this report claims no compliance with any regulation.</source>
        <translation>Avisos: %1, listados na trilha de auditoria, ao final. Estas curvas não são as oficiais, e este relatório não atesta conformidade com norma alguma.</translation>
    </message>
    <message>
        <source>Vértice %1 · %2</source>
        <translation>Vértice %1 · %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Add a slide</source>
        <translation>Incluir um slide</translation>
    </message>
    <message>
        <source>Remove a slide</source>
        <translation>Remover um slide</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery. %1</source>
        <translation>O trabalho não salvo não pode ser guardado para recuperação. %1</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Seções</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Abrangência</translation>
    </message>
    <message>
        <source>Every loaded curve</source>
        <translation>Todas as curvas carregadas</translation>
    </message>
    <message>
        <source>PDF in</source>
        <translation>PDF em</translation>
    </message>
    <message>
        <source>Curve table</source>
        <translation>Tabela da curva</translation>
    </message>
    <message>
        <source>As the market quotes it</source>
        <translation>Como o mercado cota</translation>
    </message>
    <message>
        <source>Computing the report</source>
        <translation>Calculando o relatório</translation>
    </message>
    <message>
        <source>A report is still being written.</source>
        <translation>Um relatório ainda está sendo gravado.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>%1 foi gravado.</translation>
    </message>
    <message>
        <source>--verify writes nothing, so it takes no --pdf or --save.</source>
        <translation>--verify não grava nada, e por isso não aceita --pdf nem --save.</translation>
    </message>
    <message>
        <source>The file has a password, or is no workbook of Excel 97 or later. Save it as .xlsx.</source>
        <translation>O arquivo tem senha, ou não é uma planilha do Excel 97 ou posterior. Salve-o como .xlsx.</translation>
    </message>
    <message>
        <source>“%1” could be read two ways. Write amounts without thousands marks, as 500000 or 500000.50.</source>
        <translation>“%1” admite duas leituras. Escreva valores sem separador de milhar, como 500000 ou 500000.50.</translation>
    </message>
    <message>
        <source>Term, months</source>
        <translation>Prazo, meses</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Prazo</translation>
    </message>
    <message>
        <source>Ticker</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Rate, %</source>
        <translation>Taxa, %</translation>
    </message>
    <message>
        <source>Settlement price</source>
        <translation>PU de ajuste</translation>
    </message>
    <message>
        <source>Contracts traded</source>
        <translation>Contratos negociados</translation>
    </message>
    <message>
        <source>Standard deviation, %</source>
        <translation>Desvio-padrão, %</translation>
    </message>
    <message>
        <source>Face value</source>
        <translation>Valor de face</translation>
    </message>
    <message>
        <source>Holding days</source>
        <translation>Horizonte, dias</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mês</translation>
    </message>
    <message>
        <source>Other provisions</source>
        <translation>Outras provisões</translation>
    </message>
    <message>
        <source>Rates left out: %1. They are coupons of under a month, which annualise to below -100% or over 1000%.</source>
        <translation>Taxas deixadas de fora: %1. São cupons de menos de um mês, que anualizados ficam abaixo de -100% ou acima de 1000%.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, linha %2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 e mais %2</translation>
    </message>
    <message>
        <source>Surplus only if offset</source>
        <translation>Superávit só se compensado</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>In the study file</source>
        <translation>No arquivo do estudo</translation>
    </message>
    <message>
        <source>Parallel shift, bp</source>
        <translation>Deslocamento paralelo, pb</translation>
    </message>
    <message>
        <source>Apply the rules for points</source>
        <translation>Aplicar as regras dos vértices</translation>
    </message>
    <message>
        <source>Read as B3&apos;s full table</source>
        <translation>Ler como a tabela completa da B3</translation>
    </message>
    <message>
        <source>Fewest contracts traded</source>
        <translation>Mínimo de contratos negociados</translation>
    </message>
    <message>
        <source>Drop the boxplot&apos;s outliers</source>
        <translation>Descartar outliers do boxplot</translation>
    </message>
    <message>
        <source>Flat short end, years</source>
        <translation>Trecho inicial constante, anos</translation>
    </message>
    <message>
        <source>Largest |β|</source>
        <translation>|β| máximo</translation>
    </message>
    <message>
        <source>β0 is positive</source>
        <translation>β0 positivo</translation>
    </message>
    <message>
        <source>β0 + β1 is positive</source>
        <translation>β0 + β1 positivo</translation>
    </message>
    <message>
        <source>Genetic: noise, σ</source>
        <translation>Genético: ruído, σ</translation>
    </message>
    <message>
        <source>Genetic: survivors, η</source>
        <translation>Genético: sobreviventes, η</translation>
    </message>
    <message>
        <source>Genetic: mutation, π</source>
        <translation>Genético: mutação, π</translation>
    </message>
    <message>
        <source>Genetic: population</source>
        <translation>Genético: população</translation>
    </message>
    <message>
        <source>Genetic: most generations</source>
        <translation>Genético: máximo de gerações</translation>
    </message>
    <message>
        <source>Genetic: generations without gain</source>
        <translation>Genético: gerações sem melhora</translation>
    </message>
    <message>
        <source>Coefficients of annual rates</source>
        <translation>Coeficientes de taxas anuais</translation>
    </message>
    <message>
        <source>Prefer a minimum inside the bounds</source>
        <translation>Preferir um mínimo dentro dos limites</translation>
    </message>
    <message>
        <source>Calibration: from</source>
        <translation>Calibragem: de</translation>
    </message>
    <message>
        <source>Calibration: to</source>
        <translation>Calibragem: até</translation>
    </message>
    <message>
        <source>Period: from</source>
        <translation>Período: de</translation>
    </message>
    <message>
        <source>Period: to</source>
        <translation>Período: até</translation>
    </message>
    <message>
        <source>Weight sweep: step</source>
        <translation>Varredura de pesos: passo</translation>
    </message>
    <message>
        <source>Weight sweep: highest weight</source>
        <translation>Varredura de pesos: peso máximo</translation>
    </message>
    <message>
        <source>Models compared</source>
        <translation>Modelos comparados</translation>
    </message>
    <message>
        <source>Factors: vertices</source>
        <translation>Fatores: vértices</translation>
    </message>
    <message>
        <source>Factors: vertices, if typed</source>
        <translation>Fatores: vértices, se digitados</translation>
    </message>
    <message>
        <source>Factors: from</source>
        <translation>Fatores: de</translation>
    </message>
    <message>
        <source>Factors: to</source>
        <translation>Fatores: até</translation>
    </message>
    <message>
        <source>Factors: rolling window</source>
        <translation>Fatores: janela móvel</translation>
    </message>
    <message>
        <source>Stress: past the last vertex</source>
        <translation>Estresse: após o último vértice</translation>
    </message>
    <message>
        <source>Monte Carlo: paths</source>
        <translation>Monte Carlo: trajetórias</translation>
    </message>
    <message>
        <source>Monte Carlo: seed</source>
        <translation>Monte Carlo: semente</translation>
    </message>
    <message>
        <source>Realistic mortality table</source>
        <translation>Tábua realista</translation>
    </message>
    <message>
        <source>Contract&apos;s table, where none is named</source>
        <translation>Tábua do contrato, quando não informada</translation>
    </message>
    <message>
        <source>Carrying amount of all the groups, R$</source>
        <translation>Valor contábil de todos os grupos, R$</translation>
    </message>
    <message>
        <source>Liabilities: shock past the last vertex</source>
        <translation>Passivos: choque após o último vértice</translation>
    </message>
    <message>
        <source>Reverse stress: holding, business days</source>
        <translation>Estresse reverso: horizonte, dias úteis</translation>
    </message>
    <message>
        <source>Compare on the curves of Duarte (2013)</source>
        <translation>Comparar nas curvas de Duarte (2013)</translation>
    </message>
    <message>
        <source>The new portfolio replaced the study&apos;s. Positions before: %1; now: %2.</source>
        <translation>A nova carteira substituiu a do estudo. Posições antes: %1; agora: %2.</translation>
    </message>
    <message>
        <source>These quotes joined simulated ones, so every result is marked as simulated.</source>
        <translation>Estas cotações se juntaram a cotações simuladas, e por isso todo resultado sai marcado como simulado.</translation>
    </message>
    <message>
        <source>≤ %1</source>
        <translation>≤ %1</translation>
    </message>
    <message>
        <source>≥ %1</source>
        <translation>≥ %1</translation>
    </message>
    <message>
        <source>Flows by term</source>
        <translation>Fluxos por prazo</translation>
    </message>
    <message>
        <source>Of the groups that no surplus offsets</source>
        <translation>Dos grupos que nenhum superávit compensa</translation>
    </message>
    <message>
        <source>Error against the actual</source>
        <translation>Distância do realizado</translation>
    </message>
    <message>
        <source>Root mean square against what really happened by the end of the holding period</source>
        <translation>Raiz do erro quadrático médio contra o que de fato ocorreu até o fim do horizonte</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sumário</translation>
    </message>
    <message>
        <source>%1, supposing “%2”</source>
        <translation>%1, supondo “%2”</translation>
    </message>
    <message>
        <source>→ starts the slides</source>
        <translation>→ começa os slides</translation>
    </message>
    <message>
        <source>Slide %1 of %2</source>
        <translation>Slide %1 de %2</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>What the columns hold</source>
        <translation>O conteúdo das colunas</translation>
    </message>
    <message>
        <source>“%1” is not an amount. Write it without thousands marks, as 500000 or 500000.50.</source>
        <translation>“%1” não é um valor. Escreva-o sem separador de milhar e com ponto decimal, como 500000 ou 500000.50.</translation>
    </message>
    <message>
        <source>The study was saved on the valuation date %1. Without --date, these results are of %2.</source>
        <translation>O estudo foi salvo na data-base %1. Sem --date, estes resultados são de %2.</translation>
    </message>
    <message>
        <source>“%1” is not GROUP=AMOUNT. Commas separate the groups, so write the centavos after a point.</source>
        <translation>“%1” não é GRUPO=VALOR. A vírgula separa os grupos; escreva os centavos após um ponto.</translation>
    </message>
    <message>
        <source>%1, lines %2</source>
        <translation>%1, linhas %2</translation>
    </message>
    <message>
        <source>Genetic: elitism, α</source>
        <translation>Genético: elitismo, α</translation>
    </message>
    <message>
        <source>it starts far from its first quote of %1%, which distorts any flow before %2. A flat short end would stop that.</source>
        <translation>ela começa longe da primeira cotação, de %1%, o que distorce qualquer fluxo anterior a %2. Um trecho inicial constante evitaria isso.</translation>
    </message>
    <message>
        <source>%1
Some flows need this curve. Load more of its quotes, choose another model for it, or discount on official coefficients.</source>
        <translation>%1
Há fluxos que precisam desta curva. Carregue mais cotações dela, escolha outro modelo para ela, ou desconte por coeficientes oficiais.</translation>
    </message>
    <message>
        <source>The portfolio is valued on %1, the scenario&apos;s own date, with the terms that it had then.</source>
        <translation>A carteira é avaliada em %1, a data própria do cenário, com os prazos que tinha então.</translation>
    </message>
    <message>
        <source>The test already has a deficit, in groups that no surplus offsets. The shift to zero and the reverse stress are of the total.</source>
        <translation>O teste já tem déficit, em grupos que nenhum superávit compensa. O deslocamento que zera e o estresse reverso referem-se ao total.</translation>
    </message>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>%1 (“%2” is the program&apos;s example, unchanged)</source>
        <translation>%1 (“%2” é o exemplo do programa, sem alteração)</translation>
    </message>
    <message>
        <source>Chance, this way</source>
        <translation>Chance, nesta direção</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Dados simulados</translation>
    </message>
    <message>
        <source>Surplus of the total</source>
        <translation>Superávit do total</translation>
    </message>
    <message>
        <source>As if all the groups offset each other</source>
        <translation>Como se todos os grupos se compensassem</translation>
    </message>
    <message>
        <source>Some scenarios value the portfolio on a date of their own, so the gains do not compare.</source>
        <translation>Alguns cenários avaliam a carteira em uma data própria, e por isso os ganhos não são comparáveis.</translation>
    </message>
    <message>
        <source>Apply to %1</source>
        <translation>Aplicar a %1</translation>
    </message>
    <message>
        <source>Nothing was pasted. Numbers copied: %1; rows from here down: %2.</source>
        <translation>Nada foi colado. Números copiados: %1; linhas daqui para baixo: %2.</translation>
    </message>
    <message>
        <source>The curve is flat up to %1 years. The table has the fit before it is flattened.</source>
        <translation>A curva é constante até %1 anos. A tabela traz o ajuste sem esse trecho constante.</translation>
    </message>
    <message>
        <source>the quote of %1% for %2 was dropped, being far from its neighbours.</source>
        <translation>a cotação de %1% para %2 foi descartada, por estar longe das vizinhas.</translation>
    </message>
    <message>
        <source>its solver failed, so it is not the best fit.</source>
        <translation>a busca falhou, e este não é o melhor ajuste.</translation>
    </message>
    <message>
        <source>Between %1 and %2 years the nominal forward rate falls below the real one (%3), by up to %4 points. Together the two curves imply falling prices there.</source>
        <translation>Entre %1 e %2 anos, a taxa a termo nominal fica abaixo da real (%3), em até %4 p.p. Juntas, as duas curvas implicam deflação nesse trecho.</translation>
    </message>
    <message>
        <source>the mean last liquid rate of %1 months</source>
        <translation>a média da última taxa líquida em %1 meses</translation>
    </message>
    <message>
        <source>the UFR</source>
        <translation>a UFR</translation>
    </message>
    <message>
        <source>this date&apos;s last liquid rate</source>
        <translation>a última taxa líquida desta data</translation>
    </message>
    <message>
        <source>Past %1 years an anchor holds the curve: the market&apos;s forward rate of %2% fades to %3%, %4.</source>
        <translation>Após %1 anos, uma âncora puxa a curva: nela, a taxa a termo vai de %2%, a do mercado, a %3%, %4.</translation>
    </message>
    <message>
        <source>Past %1 years the curve tends to the UFR of %2%.</source>
        <translation>Após %1 anos, a curva tende à UFR de %2%.</translation>
    </message>
    <message>
        <source>Past %1 years the forward rate of the last interval, %2%, continues.</source>
        <translation>Após %1 anos, mantém-se a taxa a termo do último intervalo, de %2%.</translation>
    </message>
    <message>
        <source>Past %1 years the previous curve holds this one, which tends to %2%.</source>
        <translation>Após %1 anos, esta curva se apoia na anterior e tende a %2%.</translation>
    </message>
    <message>
        <source>The bonds hold the curve to %1 years. Past them the formula alone takes it to %2%.</source>
        <translation>Os títulos sustentam a curva até %1 anos. Além desse prazo, ela é extrapolada pela própria fórmula, e tende a %2%.</translation>
    </message>
    <message>
        <source>Past %1 years nothing holds the curve: the formula alone takes it to %2%.</source>
        <translation>Após %1 anos, nada sustenta a curva: ela é extrapolada pela própria fórmula, e tende a %2%.</translation>
    </message>
    <message>
        <source>These quotes are vertices of a published curve, so its own coefficients are used, at every term. Their compounding: %1.</source>
        <translation>Estas cotações são vértices de uma curva publicada, por isso valem os coeficientes dela, em todos os prazos. Capitalização: %1.</translation>
    </message>
    <message>
        <source>Anchored</source>
        <translation>Ancorado</translation>
    </message>
    <message>
        <source>The anchor must average from 1 to 600 months.</source>
        <translation>A média da âncora deve ter de 1 a 600 meses.</translation>
    </message>
    <message>
        <source>The anchor&apos;s speed must be from 0.001 to 10 a year.</source>
        <translation>A velocidade da âncora deve estar entre 0,001 e 10 ao ano.</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>não é um arquivo comum</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>o arquivo é somente leitura</translation>
    </message>
    <message>
        <source>the temporary folder cannot be used</source>
        <translation>não é possível usar a pasta temporária</translation>
    </message>
    <message>
        <source>Official where there are any</source>
        <translation>Oficiais, onde houver</translation>
    </message>
    <message>
        <source>Far from its neighbours</source>
        <translation>Longe das vizinhas</translation>
    </message>
    <message>
        <source>This is on our fit, although the month has official coefficients: %1.</source>
        <translation>Este resultado usa o nosso ajuste, mas o mês tem coeficientes oficiais: %1.</translation>
    </message>
    <message>
        <source>%1 On them the current estimate is R$ %2.</source>
        <translation>%1 Com eles, a estimativa corrente é de R$ %2.</translation>
    </message>
    <message>
        <source>At the chosen weight, β0 is over 5 points from the last liquid rate on some dates.</source>
        <translation>Com o peso escolhido, β0 fica a mais de 5 p.p. da última taxa líquida em algumas datas.</translation>
    </message>
    <message>
        <source>Anchor, %</source>
        <translation>Âncora, %</translation>
    </message>
    <message>
        <source>The solver failed, so this is not the best fit.</source>
        <translation>A busca falhou, e este não é o melhor ajuste.</translation>
    </message>
    <message>
        <source>Vasicek follows the history, and misses this date&apos;s quotes by over 50 bp.</source>
        <translation>O Vasicek segue o histórico e se afasta das cotações desta data em mais de 50 pb.</translation>
    </message>
    <message>
        <source>Flat-forward up to, years</source>
        <translation>Flat-forward até, anos</translation>
    </message>
    <message>
        <source>%1 is named for two outputs, and one would destroy the other.</source>
        <translation>%1 foi indicado para duas saídas, e uma destruiria a outra.</translation>
    </message>
    <message>
        <source>What holds the long end</source>
        <translation>O que sustenta a ponta longa</translation>
    </message>
    <message>
        <source>Set apart</source>
        <translation>À parte</translation>
    </message>
    <message>
        <source>Both methods</source>
        <translation>Os dois métodos</translation>
    </message>
    <message>
        <source>%1: %2, %</source>
        <translation>%1: %2, %</translation>
    </message>
    <message>
        <source>Drop quotes far from their neighbours</source>
        <translation>Descartar cotações longe das vizinhas</translation>
    </message>
    <message>
        <source>Anchored, instead of chained</source>
        <translation>Ancorado, em vez de encadeado</translation>
    </message>
    <message>
        <source>Anchor: months averaged</source>
        <translation>Âncora: meses na média</translation>
    </message>
    <message>
        <source>Anchor: speed, a year</source>
        <translation>Âncora: velocidade, ao ano</translation>
    </message>
    <message>
        <source>Flat before the first point</source>
        <translation>Constante antes do 1º vértice</translation>
    </message>
    <message>
        <source>The curve %1 is new here, and takes the anchored method. The study&apos;s other curves keep theirs.</source>
        <translation>A curva %1 é nova aqui, e usa o método ancorado. As outras curvas do estudo mantêm o seu.</translation>
    </message>
    <message>
        <source>it would not open again (%1)</source>
        <translation>o estudo não abriria de novo (%1)</translation>
    </message>
    <message>
        <source>it could not be drawn</source>
        <translation>não foi possível gerá-lo</translation>
    </message>
    <message>
        <source>Click the map to preview a minimum. A pinned one becomes this date&apos;s curve, and SUSEP&apos;s chain follows from it.</source>
        <translation>Clique no mapa para ver a prévia de um mínimo. Se fixado, ele vira a curva desta data, e a cadeia da Susep segue a partir dele.</translation>
    </message>
    <message>
        <source>Anchor</source>
        <translation>Âncora</translation>
    </message>
    <message>
        <source>The curve is flat up to %1 years, and flat-forward from there to %2.</source>
        <translation>A curva é constante até %1 anos, e flat-forward daí até %2.</translation>
    </message>
    <message>
        <source>The curve is flat before its first point.</source>
        <translation>A curva é constante antes do primeiro vértice.</translation>
    </message>
    <message>
        <source>The 50-year rate under each method</source>
        <translation>A taxa de 50 anos em cada método</translation>
    </message>
    <message>
        <source>Fitting both methods</source>
        <translation>Ajustando os dois métodos</translation>
    </message>
    <message>
        <source>Discount on the official curve</source>
        <translation>Descontar pela curva oficial</translation>
    </message>
    <message>
        <source>Use the anchored method</source>
        <translation>Usar o método ancorado</translation>
    </message>
    <message>
        <source>Anchor the long end</source>
        <translation>Ancorar a ponta longa</translation>
    </message>
    <message>
        <source>Start from the official curve</source>
        <translation>Partir da curva oficial</translation>
    </message>
    <message>
        <source>SUSEP&apos;s method could start from the official curve of %1.</source>
        <translation>O método da Susep pode partir da curva oficial de %1.</translation>
    </message>
    <message>
        <source>Anchored, changed</source>
        <translation>Ancorado, alterado</translation>
    </message>
    <message>
        <source>Sets the whole method. The anchored one needs only the quotes. SUSEP&apos;s of 2022 needs last month&apos;s curve. Franklin&apos;s and ANBIMA&apos;s hold neither end of the curve.</source>
        <translation>Define todo o método. O ancorado só precisa das cotações. O da Susep de 2022 precisa da curva do mês anterior. O de Franklin e o da ANBIMA deixam livres as duas pontas da curva.</translation>
    </message>
    <message>
        <source>SUSEP 2022, from the official curve</source>
        <translation>Susep 2022, da curva oficial</translation>
    </message>
    <message>
        <source>The ultimate forward rate. Every model&apos;s curve tends to it, and so does the anchor. Brazil has no official one.</source>
        <translation>A taxa a termo de longuíssimo prazo. A curva de cada modelo tende a ela, e a âncora também. O Brasil não tem uma oficial.</translation>
    </message>
    <message>
        <source>At 0 the curve only follows the quotes. A higher weight holds its long end closer to the anchor or, in SUSEP&apos;s method, to the previous curve.</source>
        <translation>Com 0, a curva só segue as cotações. Um peso maior mantém a ponta longa mais perto da âncora ou, no método da Susep, da curva anterior.</translation>
    </message>
    <message>
        <source>Drop isolated spikes</source>
        <translation>Descartar picos isolados</translation>
    </message>
    <message>
        <source>A quote that stands over a point above both its neighbours, or below both.</source>
        <translation>Uma cotação que fica mais de 1 p.p. acima das duas vizinhas, ou abaixo das duas.</translation>
    </message>
    <message>
        <source>Months averaged</source>
        <translation>Meses na média</translation>
    </message>
    <message>
        <source>The anchor tends to the mean last liquid rate of this many months, or to the UFR.</source>
        <translation>A âncora tende à média da última taxa líquida nesse número de meses, ou à UFR.</translation>
    </message>
    <message>
        <source>Speed, a year</source>
        <translation>Velocidade, ao ano</translation>
    </message>
    <message>
        <source>At 0.1 the market&apos;s forward rate is halfway there after seven years.</source>
        <translation>Com 0,1, a taxa a termo do mercado percorre metade do caminho em sete anos.</translation>
    </message>
    <message>
        <source>The anchored method has no previous curve. --previous and --official-every-month belong to --preset susep.</source>
        <translation>O método ancorado não tem curva anterior. --previous e --official-every-month pertencem a --preset susep.</translation>
    </message>
    <message>
        <source>--anchor-months and --anchor-speed belong to --preset anchored.</source>
        <translation>--anchor-months e --anchor-speed pertencem a --preset anchored.</translation>
    </message>
    <message>
        <source>These options belong to the preset “%1”, so the curve %2 takes it in place of the study&apos;s method.</source>
        <translation>Estas opções pertencem à predefinição “%1”, que a curva %2 passa a usar no lugar do método do estudo.</translation>
    </message>
    <message>
        <source>The history&apos;s moments, and not the quotes to %1 years, set the curve&apos;s limit of %2%.</source>
        <translation>Os momentos do histórico, e não as cotações até %1 anos, definem o limite da curva, de %2%.</translation>
    </message>
    <message>
        <source>It misses the quotes by up to %1 bp, so it is no curve to discount with.</source>
        <translation>Afasta-se das cotações em até %1 pb, e por isso não serve para descontar.</translation>
    </message>
    <message>
        <source>Long-end anchor</source>
        <translation>Âncora da ponta longa</translation>
    </message>
    <message>
        <source>Misses past %1 years</source>
        <translation>Erros além de %1 anos</translation>
    </message>
    <message>
        <source>Bias, bp</source>
        <translation>Viés, pb</translation>
    </message>
    <message>
        <source>Worst, bp</source>
        <translation>Pior, pb</translation>
    </message>
    <message>
        <source>At the LLR, bp</source>
        <translation>Na LLR, pb</translation>
    </message>
    <message>
        <source>Fit error, bp</source>
        <translation>Ajuste, pb</translation>
    </message>
    <message>
        <source>Swing, × LLR</source>
        <translation>Oscilação, × LLR</translation>
    </message>
    <message>
        <source>Sees ahead</source>
        <translation>Vê o futuro</translation>
    </message>
    <message>
        <source>Miss of the last liquid rate</source>
        <translation>Erro na última taxa líquida</translation>
    </message>
    <message>
        <source>Curve less market, bp</source>
        <translation>Curva menos mercado, pb</translation>
    </message>
    <message>
        <source>Cut, years</source>
        <translation>Corte, anos</translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3.</source>
        <translation>“%1” deve estar entre %2 e %3.</translation>
    </message>
    <message>
        <source>The scenario starts from its own date, %1.</source>
        <translation>O cenário parte da sua própria data, %1.</translation>
    </message>
    <message>
        <source>it could not be stored whole; the disk may be full</source>
        <translation>o arquivo não pôde ser gravado por inteiro; o disco pode estar cheio</translation>
    </message>
    <message>
        <source>it misses one of its quotes by %1 bp. Check them.</source>
        <translation>o ajuste fica a %1 pb de uma das cotações. Confira-as.</translation>
    </message>
    <message>
        <source>its nominal forward rate is negative at %1 {year|years}.</source>
        <translation>a taxa a termo nominal é negativa no prazo de %1 {ano|anos}.</translation>
    </message>
    <message>
        <source>its anchor has only %1 of the %2 months that it averages. Loading the earlier month ends would move the long end.</source>
        <translation>a âncora tem só %1 dos %2 meses da sua média. Carregar os fins de mês anteriores mudaria a ponta longa.</translation>
    </message>
    <message>
        <source>%1, unheld</source>
        <translation>%1, livre</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 ficou de fora. %2</translation>
    </message>
    <message>
        <source>%1 is scored on %2 of the %3 dates. %4</source>
        <translation>%1 é avaliado em %2 das %3 datas. %4</translation>
    </message>
    <message>
        <source>%1 sees later dates: its moments are those of the whole period.</source>
        <translation>%1 vê datas posteriores: seus momentos são os do período inteiro.</translation>
    </message>
    <message>
        <source>%1 starts from a given curve, which may have been fitted to quotes past the cut.</source>
        <translation>%1 parte de uma curva dada, que pode ter sido ajustada a cotações além do corte.</translation>
    </message>
    <message>
        <source>No month end has a quote past the cut of %1 years.</source>
        <translation>Nenhum fim de mês tem cotação além do corte de %1 anos.</translation>
    </message>
    <message>
        <source>The curve %1 is fitted to “%2”, and on %3 it has only “%4”. Fit it to those instead.</source>
        <translation>A curva %1 é ajustada a “%2”, e em %3 só tem “%4”. Ajuste-a a esse outro tipo.</translation>
    </message>
    <message>
        <source>a flow in %1 needs a valuation date</source>
        <translation>um fluxo em %1 precisa de uma data-base</translation>
    </message>
    <message>
        <source>Rows that cannot be used: %1. Correct them, or choose to leave them out.
%2</source>
        <translation>Linhas que não podem ser usadas: %1. Corrija-as, ou opte por deixá-las de fora.
%2</translation>
    </message>
    <message>
        <source>No realistic table or improvement is set, so mortality is the contracts&apos; own and the PIC holds nothing for longer lives.</source>
        <translation>Não foi definida tábua realista nem improvement, portanto a mortalidade é a dos contratos e a PIC nada reserva para a longevidade.</translation>
    </message>
    <message>
        <source>%1 could not be drawn, and is as it was. %2</source>
        <translation>Não foi possível gerar %1, que ficou como estava. %2</translation>
    </message>
    <message>
        <source>%1 That reverses the verdict. %2</source>
        <translation>%1 Isso inverte o resultado. %2</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 names no curve and was read as pre.</source>
        <translation>%1 não indica a curva e foi lido como pre.</translation>
    </message>
    <message>
        <source>The curve %1 has both kinds of quote, and is now fitted to “%2”. The curve&apos;s setting “Fit to” changes that.</source>
        <translation>A curva %1 tem os dois tipos de cotação, e agora é ajustada a “%2”. Para mudar, use “Ajustar a”, na página Curva.</translation>
    </message>
    <message>
        <source>Fitting every method to the cut</source>
        <translation>Ajustando cada método até o corte</translation>
    </message>
    <message>
        <source>On every month end, each method is fitted to the quotes up to the cut and scored on the longer ones. The swing is that of its 50-year rate from month to month, as a multiple of the last liquid rate&apos;s.</source>
        <translation>Em cada fim de mês, cada método é ajustado às cotações até o corte e avaliado nas mais longas. A oscilação é a da sua taxa de 50 anos, de um mês ao outro, como múltiplo da oscilação da última taxa líquida.</translation>
    </message>
    <message>
        <source>Fitted to %1 years, “%2” comes closest to the longer quotes, at %3 bp.</source>
        <translation>Com ajuste até %1 anos, “%2” chega mais perto das cotações mais longas, com %3 pb.</translation>
    </message>
    <message>
        <source>%1 Of those that come nearly as close, “%2” has the steadiest 50-year rate, at %3 times the swing of the last liquid rate.</source>
        <translation>%1 Entre os que chegam quase tão perto, “%2” tem a taxa de 50 anos mais estável, com %3 vezes a oscilação da última taxa líquida.</translation>
    </message>
    <message>
        <source>Which extrapolation</source>
        <translation>Qual extrapolação</translation>
    </message>
    <message>
        <source>the temporary folder may be full</source>
        <translation>a pasta temporária pode estar cheia</translation>
    </message>
    <message>
        <source>%1 is a study, and only a study may replace it.</source>
        <translation>%1 é um estudo, e só um estudo pode substituí-lo.</translation>
    </message>
    <message>
        <source>Some flows need the curve %1, and none is loaded. They were discounted at the same flat rate.</source>
        <translation>Alguns fluxos precisam da curva %1, que não foi carregada. Foram descontados à mesma taxa constante.</translation>
    </message>
    <message>
        <source>%1 So does “%2”.</source>
        <translation>%1 “%2” empata.</translation>
    </message>
    <message>
        <source>%1 The 50-year rate of “%2” has %3 times the swing of the last liquid rate, and no method nearly as close is steadier.</source>
        <translation>%1 A taxa de 50 anos de “%2” oscila %3 vezes o que oscila a última taxa líquida, e nenhum método de erro parecido é mais estável.</translation>
    </message>
    <message>
        <source>Too few points: every quote was dropped (%1).</source>
        <translation>Poucos vértices: todas as cotações foram descartadas (%1).</translation>
    </message>
    <message>
        <source>Base date of the rows</source>
        <translation>Data-base das linhas</translation>
    </message>
    <message>
        <source>Period number</source>
        <translation>Número do período</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>Other receipts</source>
        <translation>Outras receitas</translation>
    </message>
    <message>
        <source>Other payments</source>
        <translation>Outros pagamentos</translation>
    </message>
    <message>
        <source>Named provision</source>
        <translation>Provisão nomeada</translation>
    </message>
    <message>
        <source>Commodity</source>
        <translation>Mercadoria</translation>
    </message>
    <message>
        <source>No row has “%1” under “%2”.</source>
        <translation>Nenhuma linha tem “%1” em “%2”.</translation>
    </message>
    <message>
        <source>Hidden rows were read like the others: %1, the first on line %2.</source>
        <translation>Linhas ocultas foram lidas como as demais: %1, a primeira na linha %2.</translation>
    </message>
    <message>
        <source>The column “%1” is hidden, and was treated like the others.</source>
        <translation>A coluna “%1” está oculta e foi tratada como as demais.</translation>
    </message>
    <message>
        <source>“%1” is not a number, but a spreadsheet&apos;s error</source>
        <translation>“%1” não é um número, e sim um erro de planilha</translation>
    </message>
    <message>
        <source>A title gives the amounts a multiple, but “%1” is headed as reais.</source>
        <translation>Um título indica valores em milhares ou milhões, mas o cabeçalho de “%1” indica reais.</translation>
    </message>
    <message>
        <source>“%1” has a unit and “%2” has none, so it may have the same one or be in reais.</source>
        <translation>“%1” tem unidade e “%2” não: pode ter a mesma ou estar em reais.</translation>
    </message>
    <message>
        <source>The column “%1” has no dates.</source>
        <translation>A coluna “%1” não tem datas.</translation>
    </message>
    <message>
        <source>The rows have %1 base dates, from %2 to %3. Say which one to read.</source>
        <translation>As linhas têm %1 datas-base, de %2 a %3. Diga qual deve ser lida.</translation>
    </message>
    <message>
        <source>“%1” is a spreadsheet&apos;s error</source>
        <translation>“%1” é um erro de planilha</translation>
    </message>
    <message>
        <source>“%1” is a percentage, not an amount</source>
        <translation>“%1” é um percentual, não um valor</translation>
    </message>
    <message>
        <source>Reais</source>
        <translation>Reais</translation>
    </message>
    <message>
        <source>Thousands of reais</source>
        <translation>Milhares de reais</translation>
    </message>
    <message>
        <source>Millions of reais</source>
        <translation>Milhões de reais</translation>
    </message>
    <message>
        <source>What is paid is positive</source>
        <translation>Pagamentos são positivos</translation>
    </message>
    <message>
        <source>What is received is positive</source>
        <translation>Recebimentos são positivos</translation>
    </message>
    <message>
        <source>Kind of table</source>
        <translation>Tipo de tabela</translation>
    </message>
    <message>
        <source>Unit of the amounts</source>
        <translation>Unidade dos valores</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Sinais</translation>
    </message>
    <message>
        <source>Rows to read</source>
        <translation>Linhas a ler</translation>
    </message>
    <message>
        <source>not used in this kind of table</source>
        <translation>sem uso neste tipo de tabela</translation>
    </message>
    <message>
        <source>at your word</source>
        <translation>a seu pedido</translation>
    </message>
    <message>
        <source>needs your word</source>
        <translation>depende da sua escolha</translation>
    </message>
    <message>
        <source>a title or a heading</source>
        <translation>título ou cabeçalho</translation>
    </message>
    <message>
        <source>a total or a note</source>
        <translation>total ou nota</translation>
    </message>
    <message>
        <source>a sum or a difference of others, which agrees</source>
        <translation>total já conferido com as parcelas</translation>
    </message>
    <message>
        <source>a total that does not agree</source>
        <translation>total que não confere</translation>
    </message>
    <message>
        <source>a part of a total that was read</source>
        <translation>parcela de um total que foi lido</translation>
    </message>
    <message>
        <source>a balance or a running total</source>
        <translation>saldo ou acumulado</translation>
    </message>
    <message>
        <source>a discounted value</source>
        <translation>valor descontado</translation>
    </message>
    <message>
        <source>an index, a rate or a factor</source>
        <translation>índice, taxa ou fator</translation>
    </message>
    <message>
        <source>a count or a base of calculation</source>
        <translation>contagem ou base de cálculo</translation>
    </message>
    <message>
        <source>another column gives the time</source>
        <translation>outra coluna dá o prazo</translation>
    </message>
    <message>
        <source>of another base date</source>
        <translation>de outra data-base</translation>
    </message>
    <message>
        <source>a contract of another curve</source>
        <translation>contrato de outra curva</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>ilegível</translation>
    </message>
    <message>
        <source>Columns left out (%1): %2.</source>
        <translation>Colunas deixadas de fora (%1): %2.</translation>
    </message>
    <message>
        <source>Lines left out (%1): %2.</source>
        <translation>Linhas deixadas de fora (%1): nº %2.</translation>
    </message>
    <message>
        <source>SUSEP has not published it under this name, or not yet.</source>
        <translation>A Susep não publicou o arquivo com esse nome, ou ainda não publicou.</translation>
    </message>
    <message>
        <source>%1 has no curve of the month of %2.</source>
        <translation>%1 não tem curva do mês de %2.</translation>
    </message>
    <message>
        <source>The official fixed-rate and IPCA curves</source>
        <translation>ETTJ oficiais prefixada e de IPCA</translation>
    </message>
    <message>
        <source>The official IGP-M, TR and dollar curves</source>
        <translation>ETTJ oficiais de IGP-M, TR e dólar</translation>
    </message>
    <message>
        <source>There can be up to %1 provisions.</source>
        <translation>Pode haver até %1 provisões.</translation>
    </message>
    <message>
        <source>“%1” is the sum of the other groups, and was left out as their total.</source>
        <translation>“%1” é a soma dos outros grupos e ficou de fora, como total.</translation>
    </message>
    <message>
        <source>The total on line %1 has %2 under “%3”, but the rows add up to %4.</source>
        <translation>O total da linha %1 traz %2 em “%3”, mas as linhas somam %4.</translation>
    </message>
    <message>
        <source>the row has amounts but no time, and is no total of other rows</source>
        <translation>a linha tem valores, mas não tem prazo, e não é total de outras linhas</translation>
    </message>
    <message>
        <source>The columns are numbered, and may be years or months.</source>
        <translation>As colunas são numeradas e podem ser anos ou meses.</translation>
    </message>
    <message>
        <source>“%1” may count years or months.</source>
        <translation>“%1” pode contar anos ou meses.</translation>
    </message>
    <message>
        <source>Empty names were taken as the name above them: %1.</source>
        <translation>Nomes em branco receberam o nome da linha de cima: %1.</translation>
    </message>
    <message>
        <source>Line %1 seems to start another table. Give each table a sheet or a file of its own.</source>
        <translation>A linha %1 parece iniciar outra tabela. Ponha cada tabela em uma aba ou em um arquivo próprio.</translation>
    </message>
    <message>
        <source>“%1” has several versions of the flows, such as “%2” and “%3”. Say which one to read.</source>
        <translation>“%1” tem várias versões dos fluxos, como “%2” e “%3”. Diga qual deve ser lida.</translation>
    </message>
    <message>
        <source>No column holds flows: each is a rate, a balance, a total or a discounted value.</source>
        <translation>Nenhuma coluna tem fluxos: todas são taxas, saldos, totais ou valores descontados.</translation>
    </message>
    <message>
        <source>Line %1 has a unit and line %2 has none, so it may have the same one or be in reais.</source>
        <translation>A linha %1 tem unidade e a linha %2 não: pode ter a mesma ou estar em reais.</translation>
    </message>
    <message>
        <source>the amount is merged over several rows, and may be of each or of them all</source>
        <translation>o valor está mesclado em várias linhas e pode ser de cada uma ou de todas</translation>
    </message>
    <message>
        <source>Some components are negative and others that go the same way are not, so the signs do not say which way the money goes.</source>
        <translation>Alguns componentes são negativos e outros de mesmo sentido não são, de modo que os sinais não dizem para onde vai o dinheiro.</translation>
    </message>
    <message>
        <source>Flows need a column of amounts.</source>
        <translation>Os fluxos precisam de uma coluna de valores.</translation>
    </message>
    <message>
        <source>Neither the names nor the numbers say how these count: %1. Give each a role, or leave it out.</source>
        <translation>Nem os nomes nem os números dizem como contar: %1. Diga o que é cada item ou deixe-o de fora.</translation>
    </message>
    <message>
        <source>The scheme&apos;s assets on line %1, R$ %2, were taken as its carrying amount.</source>
        <translation>Os recursos garantidores da linha %1, R$ %2, foram tomados como valor contábil.</translation>
    </message>
    <message>
        <source>“%1” is the total of others in %2 {place|places}, but not in %3. The parts were used.</source>
        <translation>“%1” é o total de outras em %2 {caso|casos}, mas não em %3. Foram usadas as parcelas.</translation>
    </message>
    <message>
        <source>“%1” equals the sum of others, and was read as a flow beside them.</source>
        <translation>“%1” é igual à soma de outras e foi lida como fluxo ao lado delas.</translation>
    </message>
    <message>
        <source>No column has probabilities of dying, from 0 to 1 and rising with age. If they are per thousand, say so in their heading.</source>
        <translation>Nenhuma coluna tem probabilidades de morte, de 0 a 1 e crescentes com a idade. Se forem por mil, indique no cabeçalho.</translation>
    </message>
    <message>
        <source>“%1” is a bond, whose yield is no zero rate</source>
        <translation>“%1” é um título, cuja taxa não é uma taxa zero</translation>
    </message>
    <message>
        <source>Too few of its columns are known.</source>
        <translation>Poucas de suas colunas são conhecidas.</translation>
    </message>
    <message>
        <source>This was taken for a table of the kind “%1”. %2</source>
        <translation>A tabela parece ser do tipo “%1”. %2</translation>
    </message>
    <message>
        <source>Sheets left out, with no table that is known: %1.</source>
        <translation>Abas deixadas de fora, sem tabela conhecida: %1.</translation>
    </message>
    <message>
        <source>Net flow</source>
        <translation>Fluxo líquido</translation>
    </message>
    <message>
        <source>The flows of %1 have the base date %2, but they are valued on %3.</source>
        <translation>Os fluxos de %1 têm data-base %2, mas estão avaliados em %3.</translation>
    </message>
    <message>
        <source>Other, of which %1</source>
        <translation>Outras, das quais %1</translation>
    </message>
    <message>
        <source>Undiscounted, R$</source>
        <translation>Sem desconto, R$</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Components in total</source>
        <translation>Total por componente</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Cabeçalho</translation>
    </message>
    <message>
        <source>Total, as written</source>
        <translation>Total, como escrito</translation>
    </message>
    <message>
        <source>Unit, R$</source>
        <translation>Unidade, R$</translation>
    </message>
    <message>
        <source>Left out as</source>
        <translation>Motivo da exclusão</translation>
    </message>
    <message>
        <source>Base date</source>
        <translation>Data-base</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linhas do arquivo</translation>
    </message>
    <message>
        <source>The mortality tables kept in %1 cannot be read. Remove that file to start anew.</source>
        <translation>Não foi possível ler as tábuas guardadas em %1. Apague esse arquivo para recomeçar.</translation>
    </message>
    <message>
        <source>The mortality tables were not kept for later studies. %1</source>
        <translation>As tábuas não foram guardadas para outros estudos. %1</translation>
    </message>
    <message>
        <source>No table “%1” was imported before. Those that were: %2.</source>
        <translation>Nenhuma tábua “%1” foi importada antes. As que foram: %2.</translation>
    </message>
    <message>
        <source>The table “%1” has more rows than a sheet holds, and goes on in further sheets. The workbook has values in place of formulas.</source>
        <translation>A tabela “%1” tem mais linhas do que cabem em uma aba e continua em outras. A planilha traz valores no lugar das fórmulas.</translation>
    </message>
    <message>
        <source>Add one imported before</source>
        <translation>Usar uma já importada</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Deixar de fora</translation>
    </message>
    <message>
        <source>The file&apos;s cells</source>
        <translation>Células do arquivo</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>De fora</translation>
    </message>
    <message>
        <source>Rows: %1; left out: %2</source>
        <translation>Linhas: %1; de fora: %2</translation>
    </message>
    <message>
        <source>%1  ·  %2: %3</source>
        <translation>%1  ·  %2: %3</translation>
    </message>
    <message>
        <source>Types of row</source>
        <translation>Tipos de linha</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>Tipo %1</translation>
    </message>
    <message>
        <source>These choices are remembered from a file like this one: %1. Check that they still hold.</source>
        <translation>Estas escolhas vêm de um arquivo parecido: %1. Confira se ainda valem.</translation>
    </message>
    <message>
        <source>“%1” is not HEADING=VALUE.</source>
        <translation>“%1” não está na forma CABEÇALHO=VALOR.</translation>
    </message>
    <message>
        <source>“%1” is not a number, but a formula with no stored value; open the workbook and save it</source>
        <translation>“%1” não é um número, e sim uma fórmula sem valor gravado; abra a planilha e salve-a</translation>
    </message>
    <message>
        <source>The table has its names down the side, so it was read turned over: its columns count as lines, and its lines as columns.</source>
        <translation>A tabela traz os nomes na lateral e foi lida transposta: suas colunas contam como linhas, e suas linhas, como colunas.</translation>
    </message>
    <message>
        <source>By component</source>
        <translation>Pelo componente</translation>
    </message>
    <message>
        <source>The closing of %1: %2</source>
        <translation>Fechamento de %1: %2</translation>
    </message>
    <message>
        <source>Open, with no result yet</source>
        <translation>Aberto, ainda sem resultado</translation>
    </message>
    <message>
        <source>The study has no closings.</source>
        <translation>O estudo não tem fechamentos.</translation>
    </message>
    <message>
        <source>A movement needs two closings, and there is none before %1.</source>
        <translation>A movimentação precisa de dois fechamentos, e não há nenhum antes de %1.</translation>
    </message>
    <message>
        <source>A movement goes from an earlier closing to a later one, not from %1 to %2.</source>
        <translation>A movimentação vai de um fechamento anterior a um posterior, e não de %1 a %2.</translation>
    </message>
    <message>
        <source>The closing of %1 is open, so the opening figures can still change.</source>
        <translation>O fechamento de %1 está aberto, e por isso os saldos iniciais ainda podem mudar.</translation>
    </message>
    <message>
        <source>The later closing has official coefficients without their quotes, so the curve&apos;s effect is not split into quoted and extrapolated terms.</source>
        <translation>O fechamento posterior tem coeficientes oficiais sem as cotações, e por isso o efeito da curva não é separado entre prazos cotados e extrapolados.</translation>
    </message>
    <message>
        <source>The locked-in closing must be before %1.</source>
        <translation>O fechamento das taxas travadas deve ser anterior a %1.</translation>
    </message>
    <message>
        <source>A closing needs a base date.</source>
        <translation>Um fechamento precisa de uma data-base.</translation>
    </message>
    <message>
        <source>%1 Import its quotes or its official coefficients for the month of %2, or type the coefficients in.</source>
        <translation>%1 Importe as cotações ou os coeficientes oficiais dela para o mês de %2, ou digite os coeficientes.</translation>
    </message>
    <message>
        <source>One carrying amount stands for all the groups, so they all offset each other.</source>
        <translation>Um único valor contábil vale para todos os grupos, e por isso todos se compensam.</translation>
    </message>
    <message>
        <source>The total carrying amount is R$ %1, but the groups add up to R$ %2. Correct them, or clear the total.</source>
        <translation>O valor contábil total é de R$ %1, mas os grupos somam R$ %2. Corrija-os ou apague o total.</translation>
    </message>
    <message>
        <source>It cannot be closed while “%1” has no curve.</source>
        <translation>Não é possível encerrá-lo enquanto “%1” não tiver curva.</translation>
    </message>
    <message>
        <source>The closing of %1 no longer comes to the figures that it was closed with, so its file has been altered. Its current estimate was R$ %2.</source>
        <translation>O fechamento de %1 já não chega aos valores com que foi encerrado; portanto, seu arquivo foi alterado. A estimativa corrente era de R$ %2.</translation>
    </message>
    <message>
        <source>The variation of %1 over the period was not given, so its effect is among the revised flows.</source>
        <translation>A variação do índice %1 no período não foi informada, e por isso seu efeito está na revisão dos fluxos.</translation>
    </message>
    <message>
        <source>The earlier closing has no curve %1, so what that curve discounts counts wholly as revised flows.</source>
        <translation>O fechamento anterior não tem a curva %1, e por isso o que ela desconta entra por inteiro como revisão dos fluxos.</translation>
    </message>
    <message>
        <source>Nominal flows have no index to vary.</source>
        <translation>Fluxos nominais não têm índice que varie.</translation>
    </message>
    <message>
        <source>The variation of %1 must be above -100% and at most 1,000%.</source>
        <translation>A variação do índice %1 deve ser maior que -100% e de no máximo 1.000%.</translation>
    </message>
    <message>
        <source>In both</source>
        <translation>Em ambos</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Novo</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>Saiu</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Saldo inicial</translation>
    </message>
    <message>
        <source>Interest</source>
        <translation>Juros</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pagamentos</translation>
    </message>
    <message>
        <source>Indexation</source>
        <translation>Indexação</translation>
    </message>
    <message>
        <source>Revised flows</source>
        <translation>Revisão dos fluxos</translation>
    </message>
    <message>
        <source>Offsetting and gain</source>
        <translation>Compensação e mais-valia</translation>
    </message>
    <message>
        <source>At closing</source>
        <translation>Saldo final</translation>
    </message>
    <message>
        <source>It is our fit of the market&apos;s quotes of %1, by the model “%2”. The last point used is at %3 years, and the fit misses the points by %4 bp, as a root mean square. %5</source>
        <translation>É o nosso ajuste às cotações de mercado de %1, pelo modelo “%2”. O último vértice usado está em %3 anos, e a raiz do erro quadrático médio do ajuste é de %4 pb. %5</translation>
    </message>
    <message>
        <source>%1 Points excluded or kept by hand: %2.</source>
        <translation>%1 Vértices excluídos ou mantidos manualmente: %2.</translation>
    </message>
    <message>
        <source>It is the Svensson curve of the coefficients that were entered as official for %1.</source>
        <translation>É a curva de Svensson dos coeficientes informados como oficiais para %1.</translation>
    </message>
    <message>
        <source>It is the Svensson curve of the coefficients that %1 published for %2.</source>
        <translation>É a curva de Svensson dos coeficientes publicados por %1 para %2.</translation>
    </message>
    <message>
        <source>The spread of “%1” must be within %2 bp of zero.</source>
        <translation>O spread de “%1” deve estar a até %2 pb de zero.</translation>
    </message>
    <message>
        <source>The spread of “%1” was not used: no flows have that group.</source>
        <translation>O spread de “%1” não foi usado: nenhum fluxo tem esse grupo.</translation>
    </message>
    <message>
        <source>%1, R$</source>
        <translation>%1, R$</translation>
    </message>
    <message>
        <source>Surplus of the total (a deficit is negative)</source>
        <translation>Superávit do total (déficit é negativo)</translation>
    </message>
    <message>
        <source>Deficits that are not offset</source>
        <translation>Déficits não compensados</translation>
    </message>
    <message>
        <source>Gain on bonds held to maturity</source>
        <translation>Mais-valia dos títulos mantidos até o vencimento</translation>
    </message>
    <message>
        <source>Complementary provision (PCC)</source>
        <translation>Provisão complementar de cobertura (PCC)</translation>
    </message>
    <message>
        <source>Main figures</source>
        <translation>Principais números</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Control totals</source>
        <translation>Totais de controle</translation>
    </message>
    <message>
        <source>Flows before discounting</source>
        <translation>Fluxos antes do desconto</translation>
    </message>
    <message>
        <source>To pay, R$</source>
        <translation>A pagar, R$</translation>
    </message>
    <message>
        <source>To receive, R$</source>
        <translation>A receber, R$</translation>
    </message>
    <message>
        <source>Net, R$</source>
        <translation>Líquido, R$</translation>
    </message>
    <message>
        <source>Last flow, years</source>
        <translation>Último fluxo, anos</translation>
    </message>
    <message>
        <source>Rates at key terms, % a year</source>
        <translation>Taxas nos vértices, % a.a.</translation>
    </message>
    <message>
        <source>Results by group, R$</source>
        <translation>Resultados por grupo, R$</translation>
    </message>
    <message>
        <source>Estimate on %1</source>
        <translation>Estimativa em %1</translation>
    </message>
    <message>
        <source>Surplus on %1</source>
        <translation>Superávit em %1</translation>
    </message>
    <message>
        <source>Present value by component</source>
        <translation>Valor presente por componente</translation>
    </message>
    <message>
        <source>A flow that is given for a month or a year is taken to fall in its middle.</source>
        <translation>O fluxo informado para um mês ou um ano é considerado no meio do período.</translation>
    </message>
    <message>
        <source>A flow that is given for a month or a year is taken to fall at its start.</source>
        <translation>O fluxo informado para um mês ou um ano é considerado no início do período.</translation>
    </message>
    <message>
        <source>A flow that is given for a month or a year is taken to fall at its end.</source>
        <translation>O fluxo informado para um mês ou um ano é considerado no fim do período.</translation>
    </message>
    <message>
        <source>The term of a dated flow is its business days from the base date over 252; on the dollar&apos;s curve, its calendar days over 360.</source>
        <translation>O prazo de um fluxo datado é o número de dias úteis desde a data-base, dividido por 252; na curva do dólar, o de dias corridos, dividido por 360.</translation>
    </message>
    <message>
        <source>Terms count from the base date, and a month is a twelfth of a year.</source>
        <translation>Os prazos contam da data-base, e um mês é um doze avos do ano.</translation>
    </message>
    <message>
        <source>The best estimate of mortality is each contract&apos;s own table.</source>
        <translation>A melhor estimativa da mortalidade é a tábua de cada contrato.</translation>
    </message>
    <message>
        <source>The best estimate of mortality is the table “%1”.</source>
        <translation>A melhor estimativa da mortalidade é a tábua “%1”.</translation>
    </message>
    <message>
        <source>No improvement of mortality is assumed.</source>
        <translation>Não se considera improvement da mortalidade.</translation>
    </message>
    <message>
        <source>Mortality is assumed to fall by %1% a year.</source>
        <translation>Supõe-se que a mortalidade caia %1% ao ano.</translation>
    </message>
    <message>
        <source>No expenses are projected.</source>
        <translation>Não se projetam despesas.</translation>
    </message>
    <message>
        <source>Each benefit in payment costs R$ %1 a year in expenses.</source>
        <translation>Cada benefício concedido custa R$ %1 por ano em despesas.</translation>
    </message>
    <message>
        <source>Before retirement, the assets earn %1% a year in real terms.</source>
        <translation>Antes da aposentadoria, os ativos rendem %1% ao ano em termos reais.</translation>
    </message>
    <message>
        <source>Any remainder is paid at once.</source>
        <translation>O eventual restante é pago de uma vez.</translation>
    </message>
    <message>
        <source>The surplus of any group offsets the deficit of any other.</source>
        <translation>O superávit de qualquer grupo compensa o déficit de qualquer outro.</translation>
    </message>
    <message>
        <source>Each group is tested alone: no surplus offsets another group&apos;s deficit.</source>
        <translation>Cada grupo é testado isoladamente: nenhum superávit compensa o déficit de outro grupo.</translation>
    </message>
    <message>
        <source>Surpluses offset deficits only within these sets of groups: %1.</source>
        <translation>Os superávits só compensam déficits dentro destes conjuntos de grupos: %1.</translation>
    </message>
    <message>
        <source>Each index takes the official curve of the month where the study has it, and otherwise our fit of the market&apos;s quotes.</source>
        <translation>Cada indexador usa a curva oficial do mês quando o estudo a tem e, caso contrário, o nosso ajuste às cotações de mercado.</translation>
    </message>
    <message>
        <source>Each index takes the official curve of the month.</source>
        <translation>Cada indexador usa a curva oficial do mês.</translation>
    </message>
    <message>
        <source>Each index takes our fit of the market&apos;s quotes, which is not an official curve.</source>
        <translation>Cada indexador usa o nosso ajuste às cotações de mercado, que não é uma curva oficial.</translation>
    </message>
    <message>
        <source>On %1 the liabilities are carried at R$ %2, and the current estimate of their future flows is R$ %3.</source>
        <translation>Em %1, o valor contábil dos passivos é de R$ %2, e a estimativa corrente de seus fluxos futuros é de R$ %3.</translation>
    </message>
    <message>
        <source>The provisions are sufficient, with a surplus of R$ %1. No complementary provision (PCC) is due.</source>
        <translation>As provisões são suficientes, com superávit de R$ %1. Não há provisão complementar de cobertura (PCC) a constituir.</translation>
    </message>
    <message>
        <source>The provisions are insufficient by R$ %1.</source>
        <translation>As provisões são insuficientes em R$ %1.</translation>
    </message>
    <message>
        <source>The provisions are insufficient by R$ %1, which no surplus offsets, in: %2.</source>
        <translation>As provisões são insuficientes em R$ %1, sem superávit que compense esse valor, em: %2.</translation>
    </message>
    <message>
        <source>A gain of R$ %1 on bonds held to maturity is set against the deficit.</source>
        <translation>Do déficit deduz-se a mais-valia de R$ %1 dos títulos mantidos até o vencimento.</translation>
    </message>
    <message>
        <source>No complementary provision (PCC) is due.</source>
        <translation>Não há provisão complementar de cobertura (PCC) a constituir.</translation>
    </message>
    <message>
        <source>A complementary provision (PCC) of R$ %1 is due.</source>
        <translation>Há uma provisão complementar de cobertura (PCC) de R$ %1 a constituir.</translation>
    </message>
    <message>
        <source>The test covers these groups of contracts, as they stood on %1: %2.</source>
        <translation>O teste abrange estes grupos de contratos, na posição de %1: %2.</translation>
    </message>
    <message>
        <source>Flows that were projected elsewhere are taken as they were given.</source>
        <translation>Os fluxos projetados em outro sistema são usados tal como foram informados.</translation>
    </message>
    <message>
        <source>Some flows were typed or changed by hand, so their totals can differ from a file&apos;s.</source>
        <translation>Alguns fluxos foram digitados ou alterados manualmente, e seus totais podem diferir dos de um arquivo.</translation>
    </message>
    <message>
        <source>The totals below are there to be checked against the sources. The audit trail identifies each file, and lists what was left out of it.</source>
        <translation>Os totais abaixo servem para a conferência com as fontes. A trilha de auditoria identifica cada arquivo e lista o que dele ficou de fora.</translation>
    </message>
    <message>
        <source>The current estimate is the present value of the future flows. What the entity pays counts as positive, and what it receives as negative. An indexed flow is in the money of the base date, and is discounted on the curve of real rates of its index. A nominal flow is discounted on the fixed-rate curve.</source>
        <translation>A estimativa corrente é o valor presente dos fluxos futuros. O que a entidade paga é positivo, e o que ela recebe é negativo. Um fluxo indexado está em moeda da data-base e é descontado pela curva de cupom do seu indexador. Um fluxo nominal é descontado pela curva prefixada.</translation>
    </message>
    <message>
        <source>The carrying amount is the sum of the provisions, less deferred acquisition costs and intangibles.</source>
        <translation>O valor contábil é a soma das provisões, menos os custos de aquisição diferidos e os intangíveis.</translation>
    </message>
    <message>
        <source>A provision that was not given for a group of participants is the one that the projection works out.</source>
        <translation>A provisão não informada de um grupo de participantes é a que a projeção calcula.</translation>
    </message>
    <message>
        <source>A group has a surplus if its carrying amount exceeds its current estimate, and a deficit if it falls short.</source>
        <translation>Um grupo tem superávit se seu valor contábil supera sua estimativa corrente, e déficit se fica abaixo dela.</translation>
    </message>
    <message>
        <source>The PCC is the sum of the deficits that remain, less any eligible gain on bonds held to maturity, and is never negative.</source>
        <translation>A PCC é a soma dos déficits que restam, menos a mais-valia elegível dos títulos mantidos até o vencimento, e nunca é negativa.</translation>
    </message>
    <message>
        <source>A group&apos;s spread is added to the curve&apos;s yearly rate at every term.</source>
        <translation>O spread de um grupo é somado à taxa anual da curva em todos os prazos.</translation>
    </message>
    <message>
        <source>No spread is added to the curves.</source>
        <translation>Nenhum spread é somado às curvas.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1, %2%</source>
        <translation>%1, %2%</translation>
    </message>
    <message>
        <source>Interest is what the earlier curve expected the estimate to earn. Payments are the net flows that were expected in the period. Indexation is the rise of each index, on the flows that remain. Revised flows are all other changes in them, valued on the earlier curve. The curve&apos;s effect is the move from the rates that the earlier curve expected for this date to the actual ones.</source>
        <translation>Os juros são o rendimento da estimativa previsto pela curva anterior. Os pagamentos são os fluxos líquidos esperados no período. A indexação é a variação de cada índice sobre os fluxos restantes. A revisão dos fluxos reúne todas as outras mudanças neles, avaliadas pela curva anterior. O efeito da curva é a passagem das taxas que a curva anterior previa para esta data às taxas observadas.</translation>
    </message>
    <message>
        <source>The indices varied as follows: %1.</source>
        <translation>Os índices variaram assim: %1.</translation>
    </message>
    <message>
        <source>The PCC is worked out again after each step, so its parts depend on their order.</source>
        <translation>A PCC é recalculada após cada etapa, e por isso suas parcelas dependem da ordem.</translation>
    </message>
    <message>
        <source>Its duration, the mean term weighted by present value, is %1 years.</source>
        <translation>Sua duração, o prazo médio ponderado pelo valor presente, é de %1 anos.</translation>
    </message>
    <message>
        <source>The estimate would equal the total carrying amount if all rates fell by %1 bp.</source>
        <translation>A estimativa igualaria o valor contábil total se todas as taxas caíssem %1 pb.</translation>
    </message>
    <message>
        <source>The estimate would equal the total carrying amount if all rates rose by %1 bp.</source>
        <translation>A estimativa igualaria o valor contábil total se todas as taxas subissem %1 pb.</translation>
    </message>
    <message>
        <source>The flows and the carrying amounts are held as they are, and so are the assets, which this test does not value.</source>
        <translation>Os fluxos e os valores contábeis são mantidos, assim como os ativos, que este teste não avalia.</translation>
    </message>
    <message>
        <source>Past the market&apos;s last liquid point the rates are extrapolated.</source>
        <translation>Além do último ponto líquido do mercado, as taxas são extrapoladas.</translation>
    </message>
    <message>
        <source>The flows that were given, and the assumptions behind them, have not been checked here.</source>
        <translation>Os fluxos informados e as premissas que os geraram não foram verificados aqui.</translation>
    </message>
    <message>
        <source>The estimate is of one set of expected flows: it has no risk margin, and no time value of guarantees or options. This report claims no compliance with any regulation or accounting standard; that judgement is the actuary&apos;s.</source>
        <translation>A estimativa é de um único conjunto de fluxos esperados: não inclui margem de risco nem o valor temporal de garantias ou opções. Este relatório não declara conformidade com nenhuma regulação ou norma contábil; esse julgamento cabe ao atuário.</translation>
    </message>
    <message>
        <source>There is no comparison with the last closing. %1</source>
        <translation>Não há comparação com o fechamento anterior. %1</translation>
    </message>
    <message>
        <source>Scope and data</source>
        <translation>Escopo e dados</translation>
    </message>
    <message>
        <source>Method and assumptions</source>
        <translation>Método e premissas</translation>
    </message>
    <message>
        <source>The table “%1” is in the annex.</source>
        <translation>A tabela “%1” está no anexo.</translation>
    </message>
    <message>
        <source>This is a draft: the closing is open, so its figures can still change.</source>
        <translation>Esta é uma minuta: o fechamento está aberto, e seus valores ainda podem mudar.</translation>
    </message>
    <message>
        <source>Discount curves</source>
        <translation>Curvas de desconto</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Why the estimate moved</source>
        <translation>Por que a estimativa mudou</translation>
    </message>
    <message>
        <source>There is no earlier closing to compare this one with.</source>
        <translation>Não há fechamento anterior com que comparar este.</translation>
    </message>
    <message>
        <source>The test gave no warnings.</source>
        <translation>O teste não gerou avisos.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>Limits and warnings</source>
        <translation>Limitações e avisos</translation>
    </message>
    <message>
        <source>Annex: long tables</source>
        <translation>Anexo: tabelas longas</translation>
    </message>
    <message>
        <source>Annex: audit trail</source>
        <translation>Anexo: trilha de auditoria</translation>
    </message>
    <message>
        <source>The test was computed by Vértice %1. The workbook of this closing has every flow with its rate, its discount factor and its present value.</source>
        <translation>O teste foi calculado pelo Vértice %1. A planilha deste fechamento traz cada fluxo com sua taxa, seu fator de desconto e seu valor presente.</translation>
    </message>
    <message>
        <source>%1 (the curve is fitted with %2)</source>
        <translation>%1 (a curva é ajustada com %2)</translation>
    </message>
    <message>
        <source>Smallest that meets the criterion</source>
        <translation>Menor que atende ao critério</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>linha %1</translation>
    </message>
    <message>
        <source>row %1 (%2)</source>
        <translation>linha %1 (%2)</translation>
    </message>
    <message>
        <source>In “%1”, %2, “%3”</source>
        <translation>Em “%1”, %2, o valor de “%3”</translation>
    </message>
    <message>
        <source>%1 was “%2” and is now “%3”.</source>
        <translation>%1 era “%2” e agora é “%3”.</translation>
    </message>
    <message>
        <source>%1 was %2 and is now %3.</source>
        <translation>%1 era %2 e agora é %3.</translation>
    </message>
    <message>
        <source>The rows of “%1” numbered %2, and now number %3.</source>
        <translation>Linhas de “%1”: eram %2, e agora são %3.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variação</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>O que difere</translation>
    </message>
    <message>
        <source>By table</source>
        <translation>Por tabela</translation>
    </message>
    <message>
        <source>The largest</source>
        <translation>A maior</translation>
    </message>
    <message>
        <source>Spread in the rate, bp</source>
        <translation>Spread na taxa, pb</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Ausente</translation>
    </message>
    <message>
        <source>Curves by group</source>
        <translation>Curvas por grupo</translation>
    </message>
    <message>
        <source>Date of the curve</source>
        <translation>Data da curva</translation>
    </message>
    <message>
        <source>Spread, bp</source>
        <translation>Spread, pb</translation>
    </message>
    <message>
        <source>There is no total and no verdict while “%1” has no curve.</source>
        <translation>Não há total nem resultado enquanto “%1” não tiver curva.</translation>
    </message>
    <message>
        <source>Open, so its figures can still change</source>
        <translation>Aberto; seus valores ainda podem mudar</translation>
    </message>
    <message>
        <source>Closed on %1</source>
        <translation>Encerrado em %1</translation>
    </message>
    <message>
        <source>Closings</source>
        <translation>Fechamentos</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Closed and reopened</source>
        <translation>Encerramentos e reaberturas</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Ação</translation>
    </message>
    <message>
        <source>On the day</source>
        <translation>No dia</translation>
    </message>
    <message>
        <source>Flows by year</source>
        <translation>Fluxos por ano</translation>
    </message>
    <message>
        <source>Year after the base date</source>
        <translation>Ano após a data-base</translation>
    </message>
    <message>
        <source>If all rates move</source>
        <translation>Se todas as taxas mudarem</translation>
    </message>
    <message>
        <source>Shift, bp</source>
        <translation>Deslocamento, pb</translation>
    </message>
    <message>
        <source>Entity</source>
        <translation>Entidade</translation>
    </message>
    <message>
        <source>Actuary</source>
        <translation>Atuário</translation>
    </message>
    <message>
        <source>Liability adequacy test</source>
        <translation>Teste de adequação de passivos</translation>
    </message>
    <message>
        <source>Movement by group, R$</source>
        <translation>Movimentação por grupo, R$</translation>
    </message>
    <message>
        <source>Came or went</source>
        <translation>Entrou ou saiu</translation>
    </message>
    <message>
        <source>Estimate, surplus and PCC</source>
        <translation>Estimativa, superávit e PCC</translation>
    </message>
    <message>
        <source>How the current estimate moved</source>
        <translation>Movimentação da estimativa corrente</translation>
    </message>
    <message>
        <source>Effect of the curve, R$</source>
        <translation>Efeito da curva, R$</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Ao todo</translation>
    </message>
    <message>
        <source>Quoted terms</source>
        <translation>Prazos cotados</translation>
    </message>
    <message>
        <source>Extrapolated terms</source>
        <translation>Prazos extrapolados</translation>
    </message>
    <message>
        <source>Change of spread</source>
        <translation>Mudança de spread</translation>
    </message>
    <message>
        <source>Effect by key term, R$</source>
        <translation>Efeito por vértice, R$</translation>
    </message>
    <message>
        <source>At the rates of %1</source>
        <translation>Às taxas de %1</translation>
    </message>
    <message>
        <source>At locked-in rates, R$</source>
        <translation>Às taxas travadas, R$</translation>
    </message>
    <message>
        <source>Accumulated effect of rates, R$</source>
        <translation>Efeito acumulado das taxas, R$</translation>
    </message>
    <message>
        <source>The current estimate went from R$ %1 on %2 to R$ %3 on %4. The largest step is “%5”, which took R$ %6 off it.</source>
        <translation>A estimativa corrente passou de R$ %1 em %2 para R$ %3 em %4. O maior efeito é o de “%5”, que a reduziu em R$ %6.</translation>
    </message>
    <message>
        <source>The current estimate went from R$ %1 on %2 to R$ %3 on %4. The largest step is “%5”, which added R$ %6 to it.</source>
        <translation>A estimativa corrente passou de R$ %1 em %2 para R$ %3 em %4. O maior efeito é o de “%5”, que a aumentou em R$ %6.</translation>
    </message>
    <message>
        <source>%1 The PCC went from R$ %2 to R$ %3.</source>
        <translation>%1 A PCC passou de R$ %2 para R$ %3.</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Encerrado</translation>
    </message>
    <message>
        <source>Reopened</source>
        <translation>Reaberto</translation>
    </message>
    <message>
        <source>The closing of %1 is closed. Reopen it to change it, or start a new one.</source>
        <translation>O fechamento de %1 está encerrado. Reabra-o para alterá-lo, ou inicie um novo.</translation>
    </message>
    <message>
        <source>There is no closing on %1. The study&apos;s are: %2.</source>
        <translation>Não há fechamento em %1. Os do estudo são: %2.</translation>
    </message>
    <message>
        <source>There is a closing on %1 already.</source>
        <translation>Já há um fechamento em %1.</translation>
    </message>
    <message>
        <source>There is no earlier closing with flows or participants.</source>
        <translation>Não há fechamento anterior com fluxos ou participantes.</translation>
    </message>
    <message>
        <source>The closing is open already.</source>
        <translation>O fechamento já está aberto.</translation>
    </message>
    <message>
        <source>Say why the closing is reopened.</source>
        <translation>Informe o motivo da reabertura do fechamento.</translation>
    </message>
    <message>
        <source>Increase</source>
        <translation>Aumento</translation>
    </message>
    <message>
        <source>Decrease</source>
        <translation>Redução</translation>
    </message>
    <message>
        <source>+%1</source>
        <translation>+%1</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Movimentação</translation>
    </message>
    <message>
        <source>%1, without the groups that have no curve</source>
        <translation>%1, sem os grupos que não têm curva</translation>
    </message>
    <message>
        <source>No base date yet</source>
        <translation>Ainda sem data-base</translation>
    </message>
    <message>
        <source>Give the closing its base date at the top, and open that month&apos;s quotes or official curves.</source>
        <translation>Informe no alto a data-base do fechamento, e abra as cotações ou as curvas oficiais desse mês.</translation>
    </message>
    <message>
        <source>Take those of %1 again</source>
        <translation>Repetir os de %1</translation>
    </message>
    <message>
        <source>The closing of %1 needs its own flows</source>
        <translation>O fechamento de %1 precisa de seus próprios fluxos</translation>
    </message>
    <message>
        <source>It has the settings of the last closing. Open or paste its flows or its participants, and then its carrying amounts.</source>
        <translation>Ele tem as configurações do fechamento anterior. Abra ou cole seus fluxos ou seus participantes, e depois seus valores contábeis.</translation>
    </message>
    <message>
        <source>Interest, payments and indexation</source>
        <translation>Juros, pagamentos e indexação</translation>
    </message>
    <message>
        <source>All other changes in the flows, valued on the earlier curve</source>
        <translation>Todas as outras mudanças nos fluxos, avaliadas pela curva anterior</translation>
    </message>
    <message>
        <source>The move from the rates that the earlier curve expected to the actual ones</source>
        <translation>A passagem das taxas que a curva anterior previa às taxas observadas</translation>
    </message>
    <message>
        <source>Comparing the closings</source>
        <translation>Comparando os fechamentos</translation>
    </message>
    <message>
        <source>From the closing of</source>
        <translation>Desde o fechamento de</translation>
    </message>
    <message>
        <source>Indexation, %</source>
        <translation>Indexação, %</translation>
    </message>
    <message>
        <source>Each index&apos;s variation from %1 to %2. Over several closings, theirs are compounded.</source>
        <translation>A variação de cada índice de %1 a %2. Ao longo de vários fechamentos, as variações são compostas.</translation>
    </message>
    <message>
        <source>Locked-in rates</source>
        <translation>Taxas travadas</translation>
    </message>
    <message>
        <source>No earlier closing</source>
        <translation>Sem fechamento anterior</translation>
    </message>
    <message>
        <source>A movement goes from one closing to a later one. Start the next with “New closing…” at the top, or choose a later one there.</source>
        <translation>A movimentação vai de um fechamento a outro posterior. Inicie o próximo com “Novo fechamento…”, no alto, ou escolha ali um posterior.</translation>
    </message>
    <message>
        <source>Type or paste the coefficients that were published for the month of %1, as fractions. SUSEP&apos;s compound continuously, and ANBIMA&apos;s yearly.</source>
        <translation>Digite ou cole os coeficientes publicados para o mês de %1, como frações. Os da Susep têm capitalização contínua, e os da ANBIMA, anual.</translation>
    </message>
    <message>
        <source>Use this curve</source>
        <translation>Usar esta curva</translation>
    </message>
    <message>
        <source>Type the coefficients first.</source>
        <translation>Digite primeiro os coeficientes.</translation>
    </message>
    <message>
        <source>The base date, and six and twelve months before. The flows and the carrying amounts stay as they are today.</source>
        <translation>A data-base, e seis e doze meses antes. Os fluxos e os valores contábeis ficam como estão hoje.</translation>
    </message>
    <message>
        <source>Each run repeats the genetic algorithm with other random numbers on the base date, and under SUSEP&apos;s method on the whole chain up to it.</source>
        <translation>Cada repetição executa o algoritmo genético com outros números aleatórios na data-base e, no método da Susep, em toda a cadeia até ela.</translation>
    </message>
    <message>
        <source>The most likely scenario, by the factors of the curve below, that brings the total&apos;s surplus to zero.</source>
        <translation>O cenário mais provável, pelos fatores da curva abaixo, que zera o superávit do total.</translation>
    </message>
    <message>
        <source>Factors of</source>
        <translation>Fatores de</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Spread</translation>
    </message>
    <message>
        <source>This closing keeps the curves that it was closed with.</source>
        <translation>Este fechamento mantém as curvas com que foi encerrado.</translation>
    </message>
    <message>
        <source>Each index takes its own curve of the base date. “Curves by group” lists them, and takes each group&apos;s spread.</source>
        <translation>Cada indexador usa sua própria curva da data-base. “Curvas por grupo” as lista e recebe o spread de cada grupo.</translation>
    </message>
    <message>
        <source>Enter official coefficients…</source>
        <translation>Digitar coeficientes oficiais…</translation>
    </message>
    <message>
        <source>Clear the total</source>
        <translation>Apagar o total</translation>
    </message>
    <message>
        <source>Base date: %1</source>
        <translation>Data-base: %1</translation>
    </message>
    <message>
        <source>Date of issue: %1</source>
        <translation>Data de emissão: %1</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusão</translation>
    </message>
    <message>
        <source>Responsible actuary</source>
        <translation>Atuário responsável</translation>
    </message>
    <message>
        <source>Place and date</source>
        <translation>Local e data</translation>
    </message>
    <message>
        <source>The actuary&apos;s notes</source>
        <translation>Notas do atuário</translation>
    </message>
    <message>
        <source>Liability adequacy test of %1</source>
        <translation>Teste de adequação de passivos de %1</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>No base date</source>
        <translation>Sem data-base</translation>
    </message>
    <message>
        <source>%1, closed</source>
        <translation>%1, encerrado</translation>
    </message>
    <message>
        <source>%1, open</source>
        <translation>%1, aberto</translation>
    </message>
    <message>
        <source>More about the closing</source>
        <translation>Mais ações do fechamento</translation>
    </message>
    <message>
        <source>Remove the closing</source>
        <translation>Remover o fechamento</translation>
    </message>
    <message>
        <source>New closing</source>
        <translation>Novo fechamento</translation>
    </message>
    <message>
        <source>It starts with the last closing&apos;s assumptions, offsetting, spreads and choice of curves. Its flows or participants, and its carrying amounts, are its own.</source>
        <translation>Ele começa com as premissas, a compensação, os spreads e a escolha de curvas do fechamento anterior. Os fluxos ou participantes e os valores contábeis são só dele.</translation>
    </message>
    <message>
        <source>Start it</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>It can be any day of the calendar. This closing&apos;s flows and carrying amounts move with it; for those of another date, start a new closing.</source>
        <translation>Pode ser qualquer dia do calendário. Os fluxos e os valores contábeis deste fechamento mudam de data com ele; para os de outra data, inicie um novo fechamento.</translation>
    </message>
    <message>
        <source>Use this date</source>
        <translation>Usar esta data</translation>
    </message>
    <message>
        <source>Reopen the closing</source>
        <translation>Reabrir o fechamento</translation>
    </message>
    <message>
        <source>The closing of %1 will follow the study&apos;s quotes and settings again, so its figures may change. The study records the day, the reason and the figures that are given up.</source>
        <translation>O fechamento de %1 voltará a seguir as cotações e as configurações do estudo, e seus valores podem mudar. O estudo registra o dia, o motivo e os valores anteriores.</translation>
    </message>
    <message>
        <source>Reopen it</source>
        <translation>Reabrir</translation>
    </message>
    <message>
        <source>Make the closing final</source>
        <translation>Encerrar o fechamento</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Encerrar</translation>
    </message>
    <message>
        <source>The study has changed meanwhile. Cancel, and close it again.</source>
        <translation>O estudo mudou nesse meio-tempo. Cancele e encerre de novo.</translation>
    </message>
    <message>
        <source>Actuary and registration</source>
        <translation>Atuário e registro (MIBA)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>“%1” is not %2. Commas separate the items, so write decimals after a point.</source>
        <translation>“%1” não é %2. As vírgulas separam os itens; escreva os decimais após um ponto.</translation>
    </message>
    <message>
        <source>--carry-over needs the --date of a new closing, and no new flows.</source>
        <translation>--carry-over precisa da --date de um novo fechamento, e de nenhum fluxo novo.</translation>
    </message>
    <message>
        <source>There is no closing on %1, and the flows at hand are those of %2. Give the new closing&apos;s flows or participants, or take the same ones again.</source>
        <translation>Não há fechamento em %1, e os fluxos disponíveis são os de %2. Informe os fluxos ou os participantes do novo fechamento, ou repita os mesmos.</translation>
    </message>
    <message>
        <source>The flows and the carrying amounts are those of the closing of %1, but they are valued on %2.</source>
        <translation>Os fluxos e os valores contábeis são os do fechamento de %1, mas são avaliados em %2.</translation>
    </message>
    <message>
        <source>The study was not saved, so this is not kept.</source>
        <translation>O estudo não foi salvo, e por isso nada disto fica guardado.</translation>
    </message>
    <message>
        <source>Flows are projected here from a file of participants. Participants in it: %1.</source>
        <translation>Os fluxos são projetados aqui a partir de um arquivo de participantes. Participantes nele: %1.</translation>
    </message>
    <message>
        <source>Warnings: %1. They are listed under “Limits and warnings”.</source>
        <translation>Avisos: %1. Eles estão em “Limitações e avisos”.</translation>
    </message>
    <message>
        <source>The variation of %1 was not used: no flows of the earlier closing follow it.</source>
        <translation>A variação do índice %1 não foi usada: nenhum fluxo do fechamento anterior o segue.</translation>
    </message>
    <message>
        <source>Amounts that were typed or came in a later file add to these files or replace part of them, so the figures in use can differ from their totals: %1.</source>
        <translation>Valores digitados ou vindos de um arquivo posterior complementam estes arquivos ou substituem parte deles, e por isso os números usados podem diferir dos seus totais: %1.</translation>
    </message>
    <message>
        <source>%1 has the base date %2, and %3 has %4. Open the files of one closing at a time.</source>
        <translation>%1 tem a data-base %2, e %3 tem %4. Abra os arquivos de um fechamento por vez.</translation>
    </message>
    <message>
        <source>These files started a closing of their own, on %1.</source>
        <translation>Estes arquivos iniciaram um fechamento próprio, em %1.</translation>
    </message>
    <message>
        <source>The new flows state no base date, and were added to those of the closing of %1. If they are of another date, they need a new closing.</source>
        <translation>Os novos fluxos não informam data-base, e foram somados aos do fechamento de %1. Se são de outra data, precisam de um novo fechamento.</translation>
    </message>
    <message>
        <source>Only part of %1 was replaced. The rest of it is still in use.</source>
        <translation>Só parte de %1 foi substituída. O restante continua em uso.</translation>
    </message>
    <message>
        <source>The closing of %1 already has other flows, participants or tables under these names. Those of another date need a new closing.</source>
        <translation>O fechamento de %1 já tem outros fluxos, participantes ou tábuas com estes nomes. Os de outra data precisam de um novo fechamento.</translation>
    </message>
    <message>
        <source>The carrying amounts of %1 have the base date %2, but the test is of %3.</source>
        <translation>Os valores contábeis de %1 têm a data-base %2, mas o teste é de %3.</translation>
    </message>
    <message>
        <source>The participants of %1 have the base date %2, but the test is of %3.</source>
        <translation>Os participantes de %1 têm a data-base %2, mas o teste é de %3.</translation>
    </message>
    <message>
        <source>Expected change</source>
        <translation>Variação esperada</translation>
    </message>
    <message>
        <source>Spline, rebuilt</source>
        <translation>Spline, reconstruído</translation>
    </message>
    <message>
        <source>Svensson of 2015</source>
        <translation>Svensson de 2015</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Data de nascimento</translation>
    </message>
    <message>
        <source>Date of retirement</source>
        <translation>Data de aposentadoria</translation>
    </message>
    <message>
        <source>Beneficiary&apos;s birth</source>
        <translation>Nascimento do beneficiário</translation>
    </message>
    <message>
        <source>Child&apos;s birth</source>
        <translation>Nascimento do filho</translation>
    </message>
    <message>
        <source>Benefit each month</source>
        <translation>Benefício de cada mês</translation>
    </message>
    <message>
        <source>Contribution each month</source>
        <translation>Contribuição de cada mês</translation>
    </message>
    <message>
        <source>Payments a year</source>
        <translation>Pagamentos por ano</translation>
    </message>
    <message>
        <source>Frequency of the amounts</source>
        <translation>Periodicidade dos valores</translation>
    </message>
    <message>
        <source>Plan&apos;s code</source>
        <translation>Código do plano</translation>
    </message>
    <message>
        <source>Improvement</source>
        <translation>Improvement</translation>
    </message>
    <message>
        <source>Scale of improvement</source>
        <translation>Escala de improvement</translation>
    </message>
    <message>
        <source>Realistic table</source>
        <translation>Tábua realista</translation>
    </message>
    <message>
        <source>Table&apos;s base year</source>
        <translation>Ano-base da tábua</translation>
    </message>
    <message>
        <source>Factor on qx, %</source>
        <translation>Fator sobre qx, %</translation>
    </message>
    <message>
        <source>Real return, %</source>
        <translation>Retorno real, %</translation>
    </message>
    <message>
        <source>Surrenders, %</source>
        <translation>Resgates, %</translation>
    </message>
    <message>
        <source>Partial surrenders, %</source>
        <translation>Resgates parciais, %</translation>
    </message>
    <message>
        <source>Disability, %</source>
        <translation>Invalidez, %</translation>
    </message>
    <message>
        <source>Expense per benefit</source>
        <translation>Despesa por benefício</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Planos</translation>
    </message>
    <message>
        <source>Scales of improvement</source>
        <translation>Escalas de improvement</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Premissas</translation>
    </message>
    <message>
        <source>personal data, which is never kept</source>
        <translation>dados pessoais, que nunca são guardados</translation>
    </message>
    <message>
        <source>a contract that has ended</source>
        <translation>um contrato encerrado</translation>
    </message>
    <message>
        <source>the plan “%1” has another row above</source>
        <translation>o plano “%1” tem outra linha acima</translation>
    </message>
    <message>
        <source>the age %1 has another row above</source>
        <translation>a idade %1 tem outra linha acima</translation>
    </message>
    <message>
        <source>an assumption can vary by age or by year, but not by both</source>
        <translation>uma premissa pode variar por idade ou por ano, mas não por ambos</translation>
    </message>
    <message>
        <source>a row above gives this group another value</source>
        <translation>uma linha acima dá outro valor a este grupo</translation>
    </message>
    <message>
        <source>The scale of improvement has no row for the age %1.</source>
        <translation>A escala de improvement não tem linha para a idade %1.</translation>
    </message>
    <message>
        <source>The funds of a PGBL, a VGBL or a contract at 0% were taken to earn their assets&apos; return, with no guarantee. A column “guaranteed” can say otherwise.</source>
        <translation>Considerou-se que os saldos de PGBL, de VGBL ou de contrato a 0% rendem o retorno dos ativos, sem garantia. Uma coluna “Garantido” pode indicar o contrário.</translation>
    </message>
    <message>
        <source>“%1” can be of a month or of a year. Give it the role %2 or %3.</source>
        <translation>“%1” pode ser de um mês ou de um ano. Dê-lhe o papel de valor de cada mês (%2) ou de valor anual (%3).</translation>
    </message>
    <message>
        <source>give a yearly benefit or a monthly one, not both</source>
        <translation>informe um benefício anual ou um mensal, não ambos</translation>
    </message>
    <message>
        <source>“%1” is neither monthly nor yearly</source>
        <translation>“%1” não é mensal nem anual</translation>
    </message>
    <message>
        <source>The flows follow Duarte&apos;s list, which counts the financial surplus and deficit a second time. On cash accounting the current estimate is R$ %1, and not R$ %2.</source>
        <translation>Os fluxos seguem a lista de Duarte, que conta o excedente e o déficit financeiros uma segunda vez. Pelo regime de caixa, a estimativa corrente é de R$ %1, e não de R$ %2.</translation>
    </message>
    <message>
        <source>Flows that were projected elsewhere only feel the shocks of rates, and of the expenses that they show apart.</source>
        <translation>Os fluxos projetados em outro sistema só recebem os choques de juros e, se trouxerem as despesas em separado, os de despesas.</translation>
    </message>
    <message>
        <source>Disability must be from 0 to 100% a year.</source>
        <translation>A invalidez deve ser de 0 a 100% ao ano.</translation>
    </message>
    <message>
        <source>A schedule takes ages or years from 0 to 130, and percentages from 0 to 100.</source>
        <translation>Uma tabela por faixas aceita idades ou anos de 0 a 130, e percentuais de 0 a 100.</translation>
    </message>
    <message>
        <source>The factor on qx must be from 10 to 1,000%. The table as it stands is 100%.</source>
        <translation>O fator sobre qx deve ser de 10 a 1.000%. A tábua como publicada é 100%.</translation>
    </message>
    <message>
        <source>The table&apos;s base year must be from 1900 to 2100.</source>
        <translation>O ano-base da tábua deve ser de 1900 a 2100.</translation>
    </message>
    <message>
        <source>Cash</source>
        <translation>Caixa</translation>
    </message>
    <message>
        <source>Duarte&apos;s list</source>
        <translation>Lista de Duarte</translation>
    </message>
    <message>
        <source>By age</source>
        <translation>Por idade</translation>
    </message>
    <message>
        <source>By year</source>
        <translation>Por ano</translation>
    </message>
    <message>
        <source>The scale %1 must have ages from 0 to %2, and rates within 10% a year of zero.</source>
        <translation>A escala %1 deve ter idades de 0 a %2, e taxas a até 10% ao ano de zero.</translation>
    </message>
    <message>
        <source>the scale of improvement “%1” is not loaded</source>
        <translation>a escala de improvement “%1” não está carregada</translation>
    </message>
    <message>
        <source>there is no scale of improvement “%1” for the sex %2, only: %3</source>
        <translation>não há escala de improvement “%1” para o sexo %2, apenas: %3</translation>
    </message>
    <message>
        <source>a participant in accumulation needs retirement_age or retirement_date</source>
        <translation>um participante em acumulação precisa da idade ou da data de aposentadoria</translation>
    </message>
    <message>
        <source>a reversionary benefit needs beneficiary_age, or that date of birth</source>
        <translation>uma renda reversível precisa da idade ou da data de nascimento do beneficiário</translation>
    </message>
    <message>
        <source>this form needs beneficiary_age, child_age or both, or those dates of birth</source>
        <translation>esta forma precisa da idade ou da data de nascimento do beneficiário, do filho ou de ambos</translation>
    </message>
    <message>
        <source>the date of retirement is not after the date of birth</source>
        <translation>a data de aposentadoria não é posterior à de nascimento</translation>
    </message>
    <message>
        <source>Endowment</source>
        <translation>Dotal misto</translation>
    </message>
    <message>
        <source>there can be 1, 12 or 13 payments a year, and not %1</source>
        <translation>pode haver 1, 12 ou 13 pagamentos por ano, e não %1</translation>
    </message>
    <message>
        <source>a monthly benefit has 12 or 13 payments a year</source>
        <translation>um benefício mensal tem 12 ou 13 pagamentos por ano</translation>
    </message>
    <message>
        <source>a date of birth is after the valuation date</source>
        <translation>uma data de nascimento é posterior à data-base</translation>
    </message>
    <message>
        <source>The participants have dates of birth or of retirement, so they need a valuation date.</source>
        <translation>Os participantes têm datas de nascimento ou de aposentadoria, e por isso precisam de uma data-base.</translation>
    </message>
    <message>
        <source>Improvement from the table&apos;s base year needs a valuation date.</source>
        <translation>O improvement a partir do ano-base da tábua precisa de uma data-base.</translation>
    </message>
    <message>
        <source>neither the row nor a table of plans gives the %1 of the plan “%2”</source>
        <translation>nem a linha nem uma tabela de planos informa a coluna %1 do plano “%2”</translation>
    </message>
    <message>
        <source>the row names no table, and several are loaded: choose the contract&apos;s</source>
        <translation>a linha não indica a tábua, e há várias carregadas: escolha a do contrato</translation>
    </message>
    <message>
        <source>Improvement runs from the valuation date. Give the table&apos;s base year, so that the years since then count too.</source>
        <translation>O improvement corre a partir da data-base. Informe o ano-base da tábua, para que os anos desde então também contem.</translation>
    </message>
    <message>
        <source>A scale of improvement is loaded, but none is chosen.</source>
        <translation>Há uma escala de improvement carregada, mas nenhuma foi escolhida.</translation>
    </message>
    <message>
        <source>There is no valuation date, so the thirteenth payment was placed as from a 31 December.</source>
        <translation>Não há data-base, e por isso o décimo terceiro foi posicionado como se ela fosse 31 de dezembro.</translation>
    </message>
    <message>
        <source>The assumptions of “%1” were not used: no participants have that group.</source>
        <translation>As premissas de “%1” não foram usadas: nenhum participante tem esse grupo.</translation>
    </message>
    <message>
        <source>The PMBaC is negative where future contributions are worth more than the defined benefit, first on line %1 of %2. It is counted as it is, which assumes that they are all paid.</source>
        <translation>A PMBaC é negativa quando as contribuições futuras valem mais que o benefício definido; o primeiro caso está na linha %1 de %2. Ela foi mantida negativa, o que supõe que todas sejam pagas.</translation>
    </message>
    <message>
        <source>With no curve and no assumed return, funds such as those of “%1” earn the contract&apos;s rate. Discounted at any other rate, their flows are not worth what they should be.</source>
        <translation>Sem curva e sem retorno informado, saldos como os de “%1” rendem a taxa do contrato. Descontados a qualquer outra taxa, os seus fluxos não valem o que deveriam.</translation>
    </message>
    <message>
        <source>Line %1 of %2 has no participant.</source>
        <translation>A linha %1 de %2 não tem participante.</translation>
    </message>
    <message>
        <source>“%1”, between the years %2 and %3</source>
        <translation>“%1”, entre os anos %2 e %3</translation>
    </message>
    <message>
        <source>Guaranteed rates are valued on one path, that of the curve&apos;s forward rates, without their time value. %1</source>
        <translation>As taxas garantidas são avaliadas em uma só trajetória, a das taxas a termo da curva, sem o valor temporal da garantia. %1</translation>
    </message>
    <message>
        <source>None bites on it before retirement.</source>
        <translation>Nela, nenhuma é acionada antes da aposentadoria.</translation>
    </message>
    <message>
        <source>They bite for: %1.</source>
        <translation>São acionadas em: %1.</translation>
    </message>
    <message>
        <source>Interest rates</source>
        <translation>Juros</translation>
    </message>
    <message>
        <source>Interest rates, relative</source>
        <translation>Juros, em proporção</translation>
    </message>
    <message>
        <source>Conversion</source>
        <translation>Conversão</translation>
    </message>
    <message>
        <source>pp</source>
        <translation>p.p.</translation>
    </message>
    <message>
        <source>The shock of “%1” must be from 0 to %2 %3.</source>
        <translation>O choque de “%1” deve ser de 0 a %2 %3.</translation>
    </message>
    <message>
        <source>Funds that earn the curve&apos;s rates are projected again under each shift. The carrying amounts are held as they are.</source>
        <translation>Os saldos que rendem as taxas da curva são projetados de novo sob cada deslocamento. Os valores contábeis ficam como estão.</translation>
    </message>
    <message>
        <source>Each shock below moves one assumption alone, down and up. Rates move in basis points or by a percentage of themselves, and improvement in percentage points a year. Any other moves by a percentage of itself.</source>
        <translation>Cada choque abaixo altera uma só premissa, para baixo e para cima. Os juros variam em pontos-base ou em percentual do próprio valor, e o improvement, em pontos percentuais ao ano. As demais variam em percentual do próprio valor.</translation>
    </message>
    <message>
        <source>The participants&apos; flows are projected with no new entrants.</source>
        <translation>Os fluxos dos participantes são projetados sem novos entrantes.</translation>
    </message>
    <message>
        <source>Monthly benefits are paid at the start of each month.</source>
        <translation>Os benefícios mensais são pagos no início de cada mês.</translation>
    </message>
    <message>
        <source>Monthly benefits are paid at the end of each month.</source>
        <translation>Os benefícios mensais são pagos no fim de cada mês.</translation>
    </message>
    <message>
        <source>A thirteenth payment, where there is one, falls in December.</source>
        <translation>O décimo terceiro, onde existe, cai em dezembro.</translation>
    </message>
    <message>
        <source>Yearly benefits are paid at the end of each year.</source>
        <translation>Os benefícios anuais são pagos no fim de cada ano.</translation>
    </message>
    <message>
        <source>Yearly benefits are paid at the start of each year.</source>
        <translation>Os benefícios anuais são pagos no início de cada ano.</translation>
    </message>
    <message>
        <source>Mortality is assumed to fall by the scale “%1”.</source>
        <translation>Supõe-se que a mortalidade caia segundo a escala “%1”.</translation>
    </message>
    <message>
        <source>It does so from the table&apos;s base year, %1.</source>
        <translation>A queda corre desde o ano-base da tábua, %1.</translation>
    </message>
    <message>
        <source>It does so from the base date.</source>
        <translation>A queda corre desde a data-base.</translation>
    </message>
    <message>
        <source>The contracts&apos; mortality tables are: %1.</source>
        <translation>As tábuas de mortalidade dos contratos são: %1.</translation>
    </message>
    <message>
        <source>Its probabilities are taken at %1%.</source>
        <translation>Usam-se %1% das suas probabilidades.</translation>
    </message>
    <message>
        <source>Deaths are spread evenly over each year of age.</source>
        <translation>Os óbitos se distribuem uniformemente ao longo de cada ano de idade.</translation>
    </message>
    <message>
        <source>Each year %1% of the funds are surrendered.</source>
        <translation>A cada ano, %1% dos saldos são resgatados.</translation>
    </message>
    <message>
        <source>Surrenders follow the schedule below.</source>
        <translation>Os resgates seguem a tabela abaixo.</translation>
    </message>
    <message>
        <source>Those who stay take out %1% of their funds a year.</source>
        <translation>Os que permanecem resgatam %1% dos seus saldos por ano.</translation>
    </message>
    <message>
        <source>Each year %1% become disabled, and take their funds.</source>
        <translation>A cada ano, %1% entram em invalidez e recebem os seus saldos.</translation>
    </message>
    <message>
        <source>Those who become disabled, by the schedule below, take their funds.</source>
        <translation>Os que entram em invalidez, segundo a tabela abaixo, recebem os seus saldos.</translation>
    </message>
    <message>
        <source>Unless a participant&apos;s contract says otherwise, %1% of the fund becomes an annuity at retirement.</source>
        <translation>Salvo disposição do contrato do participante, %1% do saldo se converte em renda na aposentadoria.</translation>
    </message>
    <message>
        <source>Unless a participant&apos;s contract says otherwise, the share of the fund that becomes an annuity follows the schedule below.</source>
        <translation>Salvo disposição do contrato do participante, a parte do saldo que se converte em renda segue a tabela abaixo.</translation>
    </message>
    <message>
        <source>Any remainder is paid in equal instalments. Their term in years is %1.</source>
        <translation>O restante é pago em parcelas iguais. O seu prazo, em anos, é %1.</translation>
    </message>
    <message>
        <source>Before retirement, the assets earn the forward rates of the discount curve.</source>
        <translation>Antes da aposentadoria, os ativos rendem as taxas a termo da curva de desconto.</translation>
    </message>
    <message>
        <source>Only money that changes hands is a flow.</source>
        <translation>Só contam como fluxos as entradas e saídas de caixa.</translation>
    </message>
    <message>
        <source>As in Duarte (2013), the financial surplus also counts as an inflow, and the financial deficit as an outflow.</source>
        <translation>Como em Duarte (2013), o excedente financeiro também conta como entrada, e o déficit financeiro como saída.</translation>
    </message>
    <message>
        <source>Some groups have assumptions of their own, which take the place of these.</source>
        <translation>Alguns grupos têm premissas próprias, que substituem estas.</translation>
    </message>
    <message>
        <source>Skewness</source>
        <translation>Assimetria</translation>
    </message>
    <message>
        <source>Excess kurtosis</source>
        <translation>Excesso de curtose</translation>
    </message>
    <message>
        <source>When guarantees bite</source>
        <translation>Garantias acionadas</translation>
    </message>
    <message>
        <source>The assets&apos; shortfall, R$</source>
        <translation>Insuficiência dos ativos, R$</translation>
    </message>
    <message>
        <source>Exact age</source>
        <translation>Idade exata</translation>
    </message>
    <message>
        <source>Months to retirement</source>
        <translation>Meses até a aposentadoria</translation>
    </message>
    <message>
        <source>The contract&apos;s price of 1 a payment, at retirement</source>
        <translation>Valor da renda unitária pelo contrato, na aposentadoria</translation>
    </message>
    <message>
        <source>Line %1, of “%2”</source>
        <translation>Linha %1, de “%2”</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>One participant</source>
        <translation>Um participante</translation>
    </message>
    <message>
        <source>Alive</source>
        <translation>Sobrevivência</translation>
    </message>
    <message>
        <source>Expected fund</source>
        <translation>Saldo esperado</translation>
    </message>
    <message>
        <source>Across the dates</source>
        <translation>Entre as datas</translation>
    </message>
    <message>
        <source>At 65, % a year</source>
        <translation>Aos 65, % a.a.</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Todos os grupos</translation>
    </message>
    <message>
        <source>Assumptions that vary</source>
        <translation>Premissas que variam</translation>
    </message>
    <message>
        <source>Assumption</source>
        <translation>Premissa</translation>
    </message>
    <message>
        <source>From age</source>
        <translation>Da idade</translation>
    </message>
    <message>
        <source>From year</source>
        <translation>Do ano</translation>
    </message>
    <message>
        <source>If an assumption moves</source>
        <translation>Se uma premissa mudar</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Change, %</source>
        <translation>Variação, %</translation>
    </message>
    <message>
        <source>What each shock does to the current estimate</source>
        <translation>O efeito de cada choque na estimativa corrente</translation>
    </message>
    <message>
        <source>Accounting</source>
        <translation>Regime</translation>
    </message>
    <message>
        <source>Paid at the start of the month</source>
        <translation>Pagos no início do mês</translation>
    </message>
    <message>
        <source>%1, ±%2 %3</source>
        <translation>%1, ±%2 %3</translation>
    </message>
    <message>
        <source>If it falls</source>
        <translation>Se cair</translation>
    </message>
    <message>
        <source>If it rises</source>
        <translation>Se subir</translation>
    </message>
    <message>
        <source>Write each age or year, a colon and its percentage, with semicolons between: 30: 8; 50: 4</source>
        <translation>Escreva cada idade ou ano, dois-pontos e o seu percentual, com ponto e vírgula entre eles: 30: 8; 50: 4</translation>
    </message>
    <message>
        <source>Assumptions of</source>
        <translation>Premissas de</translation>
    </message>
    <message>
        <source>By age or by year</source>
        <translation>Por idade ou por ano</translation>
    </message>
    <message>
        <source>Take those of all groups</source>
        <translation>Usar as de todos os grupos</translation>
    </message>
    <message>
        <source>Cash counts only money that changes hands. Duarte&apos;s list also counts the financial surplus and deficit.</source>
        <translation>O regime de caixa só conta as entradas e saídas de dinheiro. A lista de Duarte conta também o excedente e o déficit financeiros.</translation>
    </message>
    <message>
        <source>Improvement runs from this year or, if it is empty, from the base date.</source>
        <translation>O improvement corre a partir dele. Se estiver vazio, a partir da data-base.</translation>
    </message>
    <message>
        <source>curve&apos;s</source>
        <translation>da curva</translation>
    </message>
    <message>
        <source>Unless you assume one, the assets earn the forward rates of the discount curve</source>
        <translation>Se você não informar um retorno, os ativos rendem as taxas a termo da curva de desconto</translation>
    </message>
    <message>
        <source>Of their funds, taken out each year by those who stay</source>
        <translation>Parte do saldo resgatada a cada ano pelos que permanecem</translation>
    </message>
    <message>
        <source>Who leave with their funds, each year</source>
        <translation>Participantes que saem com os seus saldos, a cada ano</translation>
    </message>
    <message>
        <source>Schedule: %1</source>
        <translation>Por faixas: %1</translation>
    </message>
    <message>
        <source>Disability</source>
        <translation>Invalidez</translation>
    </message>
    <message>
        <source>“30: 8; 50: 4” is 8% up to 49 and 4% from 50 on. A schedule takes the place of the flat percentage. A table of assumptions can be imported too.</source>
        <translation>“30: 8; 50: 4” é 8% até 49 e 4% de 50 em diante. As faixas substituem o percentual fixo. Também se pode importar uma tabela de premissas.</translation>
    </message>
    <message>
        <source>Yearly ones at the year&apos;s end</source>
        <translation>Anuais no fim do ano</translation>
    </message>
    <message>
        <source>Monthly ones at the month&apos;s start</source>
        <translation>Mensais no início do mês</translation>
    </message>
    <message>
        <source>Open the line</source>
        <translation>Abrir a linha</translation>
    </message>
    <message>
        <source>One participant, step by step. A double click in the table of participants opens one too.</source>
        <translation>Um participante, passo a passo. Um clique duplo na tabela de participantes também abre um.</translation>
    </message>
    <message>
        <source>Back to them all</source>
        <translation>Voltar a todos</translation>
    </message>
    <message>
        <source>Shocking the assumptions</source>
        <translation>Aplicando os choques às premissas</translation>
    </message>
    <message>
        <source>Sizes of the shocks</source>
        <translation>Tamanho dos choques</translation>
    </message>
    <message>
        <source>Each moves alone, down and up. A percentage is of the assumption itself: 10% on surrenders of 5% gives 4.5% and 5.5%. The carrying amounts stay as they are.</source>
        <translation>Cada premissa varia isoladamente, para baixo e para cima. O percentual é da própria premissa: 10% sobre resgates de 5% dá 4,5% e 5,5%. Os valores contábeis ficam como estão.</translation>
    </message>
    <message>
        <source>Worst shock</source>
        <translation>Pior choque</translation>
    </message>
    <message>
        <source>It adds</source>
        <translation>Acréscimo</translation>
    </message>
    <message>
        <source>PCC under it</source>
        <translation>PCC com o choque</translation>
    </message>
    <message>
        <source>Use cash accounting</source>
        <translation>Usar o regime de caixa</translation>
    </message>
    <message>
        <source>“%1” is not FROM:PERCENT.</source>
        <translation>“%1” não é INÍCIO:PERCENTUAL.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 aparece duas vezes.</translation>
    </message>
    <message>
        <source>“%1” is not ASSUMPTION=SIZE.</source>
        <translation>“%1” não é PREMISSA=TAMANHO.</translation>
    </message>
    <message>
        <source>“%1”, in the year %2</source>
        <translation>“%1”, no ano %2</translation>
    </message>
    <message>
        <source>End of the term</source>
        <translation>Fim do prazo</translation>
    </message>
    <message>
        <source>Surrenders are at most 0.3% a year, or conversion at most 1%. They may have been written as fractions.</source>
        <translation>Os resgates são de no máximo 0,3% ao ano, ou a conversão de no máximo 1%. Podem ter sido escritos como frações.</translation>
    </message>
    <message>
        <source>No share under “%1” is above 1, so they were read as fractions: 0.6 is 60%.</source>
        <translation>Nenhuma proporção sob “%1” passa de 1, e por isso foram lidas como frações: 0,6 é 60%.</translation>
    </message>
    <message>
        <source>“%1” and “%2” seem to hold the same thing. Leave one out, or join them in the file.</source>
        <translation>“%1” e “%2” parecem conter a mesma coisa. Deixe uma de fora, ou junte-as no arquivo.</translation>
    </message>
    <message>
        <source>“%1” was read as a year&apos;s amount. If it is a month&apos;s, say so in its heading.</source>
        <translation>“%1” foi lido como valor anual. Se for mensal, diga isso no cabeçalho.</translation>
    </message>
    <message>
        <source>A single contribution was taken as paid already, first on line %1.</source>
        <translation>Contribuições únicas foram tratadas como já pagas; a primeira está na linha %1.</translation>
    </message>
    <message>
        <source>A fund beside a benefit in payment is not used, since the provision is worked out from the benefit. The first is on line %1.</source>
        <translation>Um saldo ao lado de um benefício concedido não é usado, pois a provisão é calculada a partir do benefício. O primeiro está na linha %1.</translation>
    </message>
    <message>
        <source>A benefit with a reversion and someone to revert to, but no form, is reversionary unless its plan says otherwise. The first is on line %1.</source>
        <translation>Um benefício com reversão e beneficiário, mas sem forma de renda, é reversível, salvo se o seu plano disser outra coisa. O primeiro está na linha %1.</translation>
    </message>
    <message>
        <source>The term of a benefit in payment was counted from the day that it began, first on line %1. If it is what is left, say so in its heading.</source>
        <translation>O prazo de um benefício concedido foi contado desde o seu início; o primeiro caso está na linha %1. Se for o prazo restante, diga isso no cabeçalho.</translation>
    </message>
    <message>
        <source>Some benefits have a term, but their form is “for life” or is not given. They were valued for life.</source>
        <translation>Alguns benefícios têm prazo, mas a sua forma é “vitalícia” ou não foi informada. Foram avaliados como vitalícios.</translation>
    </message>
    <message>
        <source>Some benefits with a guaranteed term have none left, or none given. They were valued for life alone.</source>
        <translation>Alguns benefícios com prazo mínimo garantido não têm prazo restante, ou não o informam. Foram avaliados apenas como vitalícios.</translation>
    </message>
    <message>
        <source>Some participants in accumulation are a year or more past their retirement, first on line %1 of %2. They retire at once.</source>
        <translation>Alguns participantes em acumulação passaram da data de aposentadoria há um ano ou mais, o primeiro na linha %1 de %2. Eles se aposentam de imediato.</translation>
    </message>
    <message>
        <source>Cells such as “%1” were taken as no flow, first on line %2.</source>
        <translation>Células como “%1” foram tomadas como ausência de fluxo, a primeira na linha %2.</translation>
    </message>
    <message>
        <source>The reverse stress comes from the history of %1, and is applied as it is to %2.</source>
        <translation>O estresse reverso vem do histórico da curva %1 e é aplicado sem mudança à curva %2.</translation>
    </message>
    <message>
        <source>The positions on %1 are left out. %2</source>
        <translation>As posições da curva %1 ficam de fora. %2</translation>
    </message>
    <message>
        <source>The liabilities are left out. %1</source>
        <translation>Os passivos ficam de fora. %1</translation>
    </message>
    <message>
        <source>There are no positions and no liabilities.</source>
        <translation>Não há posições nem passivos.</translation>
    </message>
    <message>
        <source>No position can be valued on %1. %2</source>
        <translation>Nenhuma posição pode ser avaliada em %1. %2</translation>
    </message>
    <message>
        <source>Nothing in the balance sheet answers to a curve.</source>
        <translation>Nada no balanço depende de uma curva.</translation>
    </message>
    <message>
        <source>The risk of %1 is left out. %2</source>
        <translation>O risco da curva %1 fica de fora. %2</translation>
    </message>
    <message>
        <source>The dates that the curves share are about %1 business days apart, so the holding period is %2 and not %3. Load daily quotes of every curve for another.</source>
        <translation>As datas comuns às curvas distam cerca de %1 dias úteis, por isso o horizonte é %2, e não %3. Para outro horizonte, carregue cotações diárias de todas as curvas.</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>Desvios-padrão</translation>
    </message>
    <message>
        <source>The last move that the VaR draws on ends on %1, well before its date.</source>
        <translation>O último movimento usado no VaR termina em %1, bem antes da data dele.</translation>
    </message>
    <message>
        <source>There is no VaR. %1</source>
        <translation>Não há VaR. %1</translation>
    </message>
    <message>
        <source>Risk of the balance sheet</source>
        <translation>Risco do balanço</translation>
    </message>
    <message>
        <source>Backtest of the VaR</source>
        <translation>Backtest do VaR</translation>
    </message>
    <message>
        <source>There is no VaR from the history up to %1. %2</source>
        <translation>Não há VaR com o histórico até %1. %2</translation>
    </message>
    <message>
        <source>Other curves</source>
        <translation>Outras curvas</translation>
    </message>
    <message>
        <source>Replay from</source>
        <translation>Repetir de</translation>
    </message>
    <message>
        <source>Replay to</source>
        <translation>Repetir até</translation>
    </message>
    <message>
        <source>give the curve of every handle of a scenario, or of none</source>
        <translation>informe a curva de todas as alças de um cenário, ou de nenhuma</translation>
    </message>
    <message>
        <source>Cash in hand</source>
        <translation>Caixa</translation>
    </message>
    <message>
        <source>Assets, R$</source>
        <translation>Ativos, R$</translation>
    </message>
    <message>
        <source>Liabilities, R$</source>
        <translation>Passivos, R$</translation>
    </message>
    <message>
        <source>Balance sheet of %1</source>
        <translation>Balanço de %1</translation>
    </message>
    <message>
        <source>Assets</source>
        <translation>Ativos</translation>
    </message>
    <message>
        <source>Value, R$</source>
        <translation>Valor, R$</translation>
    </message>
    <message>
        <source>Price, R$</source>
        <translation>Preço, R$</translation>
    </message>
    <message>
        <source>Gap, R$</source>
        <translation>Descasamento, R$</translation>
    </message>
    <message>
        <source>After the hedge, R$</source>
        <translation>Após o hedge, R$</translation>
    </message>
    <message>
        <source>Cumulative, R$</source>
        <translation>Acumulado, R$</translation>
    </message>
    <message>
        <source>Hedge</source>
        <translation>Hedge</translation>
    </message>
    <message>
        <source>Cost, R$</source>
        <translation>Custo, R$</translation>
    </message>
    <message>
        <source>Changes in the balance sheet</source>
        <translation>Variações no balanço</translation>
    </message>
    <message>
        <source>Surplus after, R$</source>
        <translation>Superávit depois, R$</translation>
    </message>
    <message>
        <source>Stressed curves</source>
        <translation>Curvas estressadas</translation>
    </message>
    <message>
        <source>Worst periods</source>
        <translation>Piores períodos</translation>
    </message>
    <message>
        <source>one business day</source>
        <translation>um dia útil</translation>
    </message>
    <message>
        <source>VaR at %1, over %2</source>
        <translation>VaR a %1, em %2</translation>
    </message>
    <message>
        <source>Part of the VaR, R$</source>
        <translation>Parte do VaR, R$</translation>
    </message>
    <message>
        <source>Part of the shortfall, R$</source>
        <translation>Parte da perda na cauda, R$</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Movimentos</translation>
    </message>
    <message>
        <source>Parts of the risk</source>
        <translation>Contribuições ao risco</translation>
    </message>
    <message>
        <source>Position or group</source>
        <translation>Posição ou grupo</translation>
    </message>
    <message>
        <source>Backtest at %1, over %2</source>
        <translation>Backtest a %1, em %2</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Períodos</translation>
    </message>
    <message>
        <source>Exceedances</source>
        <translation>Exceções</translation>
    </message>
    <message>
        <source>Kupiec&apos;s p</source>
        <translation>p de Kupiec</translation>
    </message>
    <message>
        <source>Christoffersen&apos;s p</source>
        <translation>p de Christoffersen</translation>
    </message>
    <message>
        <source>Most in 250</source>
        <translation>Máximo em 250</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Aprovado</translation>
    </message>
    <message>
        <source>Losses against the VaR</source>
        <translation>Perdas contra o VaR</translation>
    </message>
    <message>
        <source>Loss, R$</source>
        <translation>Perda, R$</translation>
    </message>
    <message>
        <source>Neither test rejects it at 5%.</source>
        <translation>Nenhum dos testes o rejeita a 5%.</translation>
    </message>
    <message>
        <source>That is too many: it understates the risk.</source>
        <translation>São exceções demais: ele subestima o risco.</translation>
    </message>
    <message>
        <source>That is too few: it overstates the risk.</source>
        <translation>São poucas exceções: ele superestima o risco.</translation>
    </message>
    <message>
        <source>Their number is right, but they come in clusters.</source>
        <translation>O número de exceções é adequado, mas elas vêm agrupadas.</translation>
    </message>
    <message>
        <source>So few periods can say little either way.</source>
        <translation>Com tão poucos períodos, o teste é pouco conclusivo.</translation>
    </message>
    <message>
        <source>“%1” was exceeded in %2 of %3 {period|periods} from %4 to %5, where %6 are expected. %7</source>
        <translation>O VaR “%1” foi excedido em %2 de %3 {período|períodos}, de %4 a %5, contra %6 esperados. %7</translation>
    </message>
    <message>
        <source>Larger past moves</source>
        <translation>Movimentos históricos maiores</translation>
    </message>
    <message>
        <source>Past moves</source>
        <translation>Movimentos históricos</translation>
    </message>
    <message>
        <source>Larger moves</source>
        <translation>Movimentos maiores</translation>
    </message>
    <message>
        <source>the liabilities</source>
        <translation>os passivos</translation>
    </message>
    <message>
        <source>%1 of the groups of liabilities</source>
        <translation>%1 dos grupos de passivos</translation>
    </message>
    <message>
        <source>%1 of the positions</source>
        <translation>%1 das posições</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>The totals leave out %1.</source>
        <translation>Os totais deixam de fora %1.</translation>
    </message>
    <message>
        <source>%1 cannot be used in a hedge: %2.</source>
        <translation>Não é possível usar %1 no hedge: %2.</translation>
    </message>
    <message>
        <source>The history holds too few moves of %1 business {day|days}: %2.</source>
        <translation>O histórico tem poucos movimentos de %1 {dia útil|dias úteis}: %2.</translation>
    </message>
    <message>
        <source>The history has only %1 separate {move|moves} of %2 business {day|days} to draw on, and %3 are expected beyond the VaR. So it is a rough figure, and its expected shortfall more so.</source>
        <translation>Há apenas %1 {movimento distinto|movimentos distintos} de %2 {dia útil|dias úteis}, e esperam-se %3 além do VaR. Por isso ele é impreciso, e a perda esperada na cauda, mais ainda.</translation>
    </message>
    <message>
        <source>No period can be tested. Each needs %1 moves before it, and the history has %2 in all.</source>
        <translation>Nenhum período pode ser testado. Cada um precisa de %1 movimentos anteriores, e o histórico tem %2 ao todo.</translation>
    </message>
    <message>
        <source>The curve&apos;s own</source>
        <translation>Os da própria curva</translation>
    </message>
    <message>
        <source>There are no quotes in that period.</source>
        <translation>Não há cotações nesse período.</translation>
    </message>
    <message>
        <source>The formula to 8 years</source>
        <translation>A fórmula até 8 anos</translation>
    </message>
    <message>
        <source>The curves share too few dates for a joint history: %1.</source>
        <translation>As curvas têm poucas datas em comum para um histórico conjunto: %1.</translation>
    </message>
    <message>
        <source>The face of %1 is given as R$ %2, and the day&apos;s prices make it R$ %3. Leave a face empty to take theirs.</source>
        <translation>O valor de face de %1 foi informado como R$ %2, mas os preços do dia implicam R$ %3. Deixe-o em branco para usar este último.</translation>
    </message>
    <message>
        <source>Bonds that have no quote of their own that day, and were priced on the curve: %1.</source>
        <translation>Títulos sem cotação própria nesse dia, precificados pela curva: %1.</translation>
    </message>
    <message>
        <source>Matured</source>
        <translation>Vencido</translation>
    </message>
    <message>
        <source>No curve</source>
        <translation>Sem curva</translation>
    </message>
    <message>
        <source>No VNA</source>
        <translation>Sem VNA</translation>
    </message>
    <message>
        <source>“%1” is neither a ticker such as DI1F27, nor a bond such as NTN-B 2035-05-15.</source>
        <translation>“%1” não é um código como DI1F27, nem um título como NTN-B 2035-05-15.</translation>
    </message>
    <message>
        <source>Filtered historical</source>
        <translation>Histórico filtrado</translation>
    </message>
    <message>
        <source>Plain historical</source>
        <translation>Histórico simples</translation>
    </message>
    <message>
        <source>Three normal factors</source>
        <translation>Três fatores normais</translation>
    </message>
    <message>
        <source>The confidence must be from 80% to 99.99%.</source>
        <translation>A confiança deve ficar entre 80% e 99,99%.</translation>
    </message>
    <message>
        <source>The list of the stressed curves takes from 1 to 500 vertices.</source>
        <translation>Informe de 1 a 500 vértices para listar as curvas estressadas.</translation>
    </message>
    <message>
        <source>A hedge can use up to 100 instruments.</source>
        <translation>O hedge pode usar até 100 instrumentos.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Most likely move</source>
        <translation>Mais provável</translation>
    </message>
    <message>
        <source>As drawn</source>
        <translation>Como desenhada</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Repetição</translation>
    </message>
    <message>
        <source>Staying still</source>
        <translation>Fica parada</translation>
    </message>
    <message>
        <source>Taking the same shock</source>
        <translation>Mesmo choque</translation>
    </message>
    <message>
        <source>A replay must end after it starts.</source>
        <translation>Uma repetição deve terminar depois de começar.</translation>
    </message>
    <message>
        <source>A replay is what happened, and has no mirror.</source>
        <translation>Uma repetição reproduz o que aconteceu, e não pode ser espelhada.</translation>
    </message>
    <message>
        <source>Where several curves have handles, each handle needs its curve.</source>
        <translation>Quando várias curvas têm alças, cada alça precisa da sua curva.</translation>
    </message>
    <message>
        <source>The history is too short for another shape than “%1”.</source>
        <translation>O histórico é curto demais para qualquer forma além de “%1”.</translation>
    </message>
    <message>
        <source>Several handles at %1 {day|days} differ, so their mean is taken.</source>
        <translation>Há alças diferentes em %1 {dia|dias}, e vale a média delas.</translation>
    </message>
    <message>
        <source>%2 shares too little history with %1 to follow it, so it takes the same shock.</source>
        <translation>A curva %2 tem pouco histórico em comum com a curva %1 para segui-la, e por isso recebe o mesmo choque.</translation>
    </message>
    <message>
        <source>%1 has no quotes on %2, so it stays still in this replay.</source>
        <translation>A curva %1 não tem cotações em %2, e por isso fica parada nesta repetição.</translation>
    </message>
    <message>
        <source>A replay needs the history.</source>
        <translation>Uma repetição precisa do histórico.</translation>
    </message>
    <message>
        <source>Away from the handles the shock reaches %1 bp, at %2 business {day|days}.</source>
        <translation>Longe das alças, o choque chega a %1 pb, em %2 {dia útil|dias úteis}.</translation>
    </message>
    <message>
        <source>Stress: the liabilities keep their own way past it</source>
        <translation>Estresse: os passivos têm regra própria após o último vértice</translation>
    </message>
    <message>
        <source>VaR: method</source>
        <translation>VaR: método</translation>
    </message>
    <message>
        <source>VaR: holding, business days</source>
        <translation>VaR: horizonte, dias úteis</translation>
    </message>
    <message>
        <source>VaR: confidence</source>
        <translation>VaR: confiança</translation>
    </message>
    <message>
        <source>VaR: moves drawn on</source>
        <translation>VaR: movimentos usados</translation>
    </message>
    <message>
        <source>Backtest: from</source>
        <translation>Backtest: de</translation>
    </message>
    <message>
        <source>Backtest: to</source>
        <translation>Backtest: até</translation>
    </message>
    <message>
        <source>Stressed curves: vertices</source>
        <translation>Curvas estressadas: vértices</translation>
    </message>
    <message>
        <source>Loss, %1</source>
        <translation>Perda, %1</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Perda</translation>
    </message>
    <message>
        <source>Taking the book through history</source>
        <translation>Aplicando o histórico à carteira</translation>
    </message>
    <message>
        <source>The book keeps its terms and present values. Each VaR uses only what was known before its period.</source>
        <translation>A carteira mantém seus prazos e valores presentes. Cada VaR usa só o que se sabia antes do seu período.</translation>
    </message>
    <message>
        <source>DV01 by term: %1</source>
        <translation>DV01 por prazo: %1</translation>
    </message>
    <message>
        <source>Key term, years</source>
        <translation>Prazo-chave, anos</translation>
    </message>
    <message>
        <source>Flows by year: %1</source>
        <translation>Fluxos por ano: %1</translation>
    </message>
    <message>
        <source>Cumulative gap</source>
        <translation>Descasamento acumulado</translation>
    </message>
    <message>
        <source>Valuing the balance sheet</source>
        <translation>Avaliando o balanço</translation>
    </message>
    <message>
        <source>Balance sheet</source>
        <translation>Balanço</translation>
    </message>
    <message>
        <source>The portfolio against the current closing&apos;s liabilities, on that closing&apos;s date; without liabilities, on the date at the top. The charts show the curve at the top.</source>
        <translation>A carteira contra os passivos do fechamento atual, na data-base dele; sem passivos, na data do topo. Os gráficos mostram a curva do topo.</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumentos</translation>
    </message>
    <message>
        <source>Assets on %1</source>
        <translation>Ativos em %1</translation>
    </message>
    <message>
        <source>Gap in DV01</source>
        <translation>Descasamento de DV01</translation>
    </message>
    <message>
        <source>The history has no moves of this holding period.</source>
        <translation>O histórico não tem movimentos deste horizonte.</translation>
    </message>
    <message>
        <source>Shape in use</source>
        <translation>Forma em uso</translation>
    </message>
    <message>
        <source>The test&apos;s deficit</source>
        <translation>Déficit no TAP</translation>
    </message>
    <message>
        <source>The test&apos;s surplus</source>
        <translation>Superávit no TAP</translation>
    </message>
    <message>
        <source>The adequacy test of %1 under this scenario</source>
        <translation>O teste de adequação de %1 sob este cenário</translation>
    </message>
    <message>
        <source>Change in the surplus</source>
        <translation>Variação do superávit</translation>
    </message>
    <message>
        <source>Change in assets</source>
        <translation>Variação dos ativos</translation>
    </message>
    <message>
        <source>Add a handle on this curve</source>
        <translation>Incluir uma alça nesta curva</translation>
    </message>
    <message>
        <source>Type over a cell to change it. An instrument is a ticker such as DI1F27 or DAPK35, LTN, NTN-F, NTN-B, NTN-C, LFT, cash or flow. A positive quantity gains when rates fall.</source>
        <translation>Digite sobre uma célula para alterá-la. Um instrumento é um código como DI1F27 ou DAPK35, LTN, NTN-F, NTN-B, NTN-C, LFT, caixa ou fluxo. Uma quantidade positiva ganha quando as taxas caem.</translation>
    </message>
    <message>
        <source>Only of the positions that this curve values. Balance sheet has them all.</source>
        <translation>Só das posições que esta curva avalia. A aba Balanço tem todas.</translation>
    </message>
    <message>
        <source>Normal VaR, 99%, %1 {day|days}</source>
        <translation>VaR normal, 99%, %1 {dia|dias}</translation>
    </message>
    <message>
        <source>Stressing the balance sheet</source>
        <translation>Estressando o balanço</translation>
    </message>
    <message>
        <source>Replay a period</source>
        <translation>Repetir um período</translation>
    </message>
    <message>
        <source>Add the replay</source>
        <translation>Incluir a repetição</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>At business days</source>
        <translation>Vértices, dias úteis</translation>
    </message>
    <message>
        <source>Export the curves…</source>
        <translation>Exportar as curvas…</translation>
    </message>
    <message>
        <source>The gains in the table Scenarios are only of the positions that this curve values.</source>
        <translation>Os ganhos da tabela Cenários são só das posições que esta curva avalia.</translation>
    </message>
    <message>
        <source>No positions and no liabilities</source>
        <translation>Sem posições nem passivos</translation>
    </message>
    <message>
        <source>Import a table with the columns instrument, maturity and quantity, or the flows of the liabilities, or both.</source>
        <translation>Importe uma tabela com as colunas instrumento, vencimento e quantidade, ou os fluxos dos passivos, ou ambos.</translation>
    </message>
    <message>
        <source>Type positions</source>
        <translation>Digitar posições</translation>
    </message>
    <message>
        <source>Value at risk</source>
        <translation>Valor em risco</translation>
    </message>
    <message>
        <source>Confidence, %</source>
        <translation>Confiança, %</translation>
    </message>
    <message>
        <source>Latest moves</source>
        <translation>Últimos movimentos</translation>
    </message>
    <message>
        <source>%1 (in part)</source>
        <translation>%1 (parcial)</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>Backtest</translation>
    </message>
    <message>
        <source>%1 moves</source>
        <translation>%1 movimentos</translation>
    </message>
    <message>
        <source>The surplus under past moves</source>
        <translation>O superávit sob os movimentos passados</translation>
    </message>
    <message>
        <source>Simulating past moves</source>
        <translation>Simulando os movimentos passados</translation>
    </message>
    <message>
        <source>As scenarios</source>
        <translation>Como cenários</translation>
    </message>
    <message>
        <source>Replay a worst period</source>
        <translation>Repetir um dos piores</translation>
    </message>
    <message>
        <source>The one selected in the table Worst periods, or else the worst</source>
        <translation>O selecionado na tabela Piores períodos, ou então o pior</translation>
    </message>
    <message>
        <source>Open the reverse stress</source>
        <translation>Abrir o estresse reverso</translation>
    </message>
    <message>
        <source>The most likely move of all the curves that brings the surplus to zero</source>
        <translation>O movimento mais provável de todas as curvas que zera o superávit</translation>
    </message>
    <message>
        <source>VaR on %1</source>
        <translation>VaR em %1</translation>
    </message>
    <message>
        <source>Expected shortfall</source>
        <translation>Perda esperada na cauda</translation>
    </message>
    <message>
        <source>The VaR by this method</source>
        <translation>O VaR por este método</translation>
    </message>
    <message>
        <source>“%1” is not two dates, such as 2017-05-17:2017-05-18.</source>
        <translation>“%1” não são duas datas, como 2017-05-17:2017-05-18.</translation>
    </message>
    <message>
        <source>A replay has no handles and no factors to give.</source>
        <translation>Uma repetição não recebe alças nem fatores.</translation>
    </message>
    <message>
        <source>Expected number</source>
        <translation>Número esperado</translation>
    </message>
    <message>
        <source>The reverse stress found no likely move within %1 bp that brings the surplus to zero.</source>
        <translation>O estresse reverso não achou movimento provável, até %1 pb, que zere o superávit.</translation>
    </message>
    <message>
        <source>%1 has no quotes on %2, so its positions are valued on %3.</source>
        <translation>A curva %1 não tem cotações em %2, e por isso suas posições são avaliadas em %3.</translation>
    </message>
    <message>
        <source>“%1” is not the month of the row&apos;s ticker</source>
        <translation>“%1” não é o mês do código de negociação da linha</translation>
    </message>
    <message>
        <source>The positions have %1 different dates under “%2”, and were all added up. If those are statements of several days, keep only one.</source>
        <translation>As posições têm %1 datas diferentes em “%2”, e foram todas somadas. Se forem extratos de vários dias, mantenha só um.</translation>
    </message>
    <message>
        <source>The holding period was changed for “%1” alone.</source>
        <translation>O horizonte foi alterado só para “%1”.</translation>
    </message>
    <message>
        <source>There are no positions, so the assets count as nothing.</source>
        <translation>Não há posições, e por isso os ativos valem zero.</translation>
    </message>
    <message>
        <source>No file matches %1.</source>
        <translation>Nenhum arquivo corresponde a %1.</translation>
    </message>
    <message>
        <source>another program, such as Excel, has it open; close it there and try again</source>
        <translation>outro programa, como o Excel, o mantém aberto; feche-o lá e tente de novo</translation>
    </message>
    <message>
        <source>the folder cannot be made</source>
        <translation>não foi possível criar a pasta</translation>
    </message>
    <message>
        <source>no font could be loaded, so it would have no text</source>
        <translation>nenhuma fonte pôde ser carregada, e ele ficaria sem texto</translation>
    </message>
    <message>
        <source>The hedge leaves out %1, which has no quoted bonds. Name the instruments to cover it.</source>
        <translation>O hedge deixa de fora a curva %1, que não tem títulos cotados. Indique os instrumentos para cobri-la.</translation>
    </message>
    <message>
        <source>The gains and the VaR of this chapter are only of the positions that this curve values. The risk of the balance sheet has them all.</source>
        <translation>Os ganhos e o VaR deste capítulo são só das posições que esta curva avalia. O risco do balanço traz todas.</translation>
    </message>
    <message>
        <source>Such as DI1F27, NTN-B 2035-05-15. If there are none, the quoted bonds nearest to the key terms are taken, or else January&apos;s DI1. The table Hedge has the quantities that best close the gap in DV01; a positive one buys the price, which in a future sells the rate.</source>
        <translation>Por exemplo, DI1F27, NTN-B 15/05/2035. Sem nenhum, usam-se os títulos cotados mais próximos dos prazos-chave ou, na falta deles, os DI1 de janeiro. A tabela Hedge traz as quantidades que melhor fecham o descasamento de DV01; quantidade positiva é compra em PU, o que num futuro é venda em taxa.</translation>
    </message>
    <message>
        <source>In standard deviations of this curve&apos;s three factors together</source>
        <translation>Em desvios-padrão dos três fatores desta curva, juntos</translation>
    </message>
    <message>
        <source>Change in liabilities</source>
        <translation>Variação dos passivos</translation>
    </message>
    <message>
        <source>Change in the surplus of %1</source>
        <translation>Variação do superávit de %1</translation>
    </message>
    <message>
        <source>Shock over one business day</source>
        <translation>Choque em um dia útil</translation>
    </message>
    <message>
        <source>Confidence · business days</source>
        <translation>Confiança · dias úteis</translation>
    </message>
    <message>
        <source>Simulated sample</source>
        <translation>Exemplo simulado</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Novo estudo</translation>
    </message>
    <message>
        <source>The curve %1 has no quotes on %2. The nearest date is %3.</source>
        <translation>A curva %1 não tem cotações em %2. A data mais próxima é %3.</translation>
    </message>
    <message>
        <source>The period chosen in History for the curve %1 leaves out %2. The nearest date is %3.</source>
        <translation>O período escolhido em Histórico para a curva %1 não inclui %2. A data mais próxima é %3.</translation>
    </message>
    <message>
        <source>The round of the search that the map shows</source>
        <translation>A rodada da busca que o mapa mostra</translation>
    </message>
    <message>
        <source>The long-run rate of the curve that this run ends in</source>
        <translation>A taxa de longo prazo da curva em que esta execução termina</translation>
    </message>
    <message>
        <source>The long-run rate of the best curve that there is</source>
        <translation>A taxa de longo prazo da melhor curva que existe</translation>
    </message>
    <message>
        <source>Curves that no small change improves. A search can stop at any of them.</source>
        <translation>Curvas que nenhuma pequena mudança melhora. Uma busca pode parar em qualquer delas.</translation>
    </message>
    <message>
        <source>The long-run rate of the curve that the study uses on this date</source>
        <translation>A taxa de longo prazo da curva que o estudo usa nesta data</translation>
    </message>
    <message>
        <source>The long-run rate of the minimum that is chosen on the map</source>
        <translation>A taxa de longo prazo do mínimo escolhido no mapa</translation>
    </message>
    <message>
        <source>The spot rate that discounts a payment due in 50 years</source>
        <translation>A taxa à vista que desconta um pagamento devido em 50 anos</translation>
    </message>
    <message>
        <source>How many times SUSEP&apos;s genetic algorithm was run, each time with other random numbers</source>
        <translation>Quantas vezes o algoritmo genético da Susep foi executado, cada vez com outros números aleatórios</translation>
    </message>
    <message>
        <source>The standard deviation of β0 over the calibration period, under that weight</source>
        <translation>O desvio-padrão de β0 no período de calibragem, com esse peso</translation>
    </message>
    <message>
        <source>The standard deviation of the last liquid rate over the calibration period</source>
        <translation>O desvio-padrão da última taxa líquida no período de calibragem</translation>
    </message>
    <message>
        <source>The stability weight of the study&apos;s own curves</source>
        <translation>O peso de estabilidade das curvas do estudo</translation>
    </message>
    <message>
        <source>Model and search</source>
        <translation>Modelo e busca</translation>
    </message>
    <message>
        <source>The day&apos;s quotes that the curve is fitted to. The table says why any other was dropped.</source>
        <translation>As cotações do dia às quais a curva é ajustada. A tabela diz por que as demais foram descartadas.</translation>
    </message>
    <message>
        <source>Long run, β0</source>
        <translation>Longo prazo, β0</translation>
    </message>
    <message>
        <source>The rates loaded for this curve, over all its dates</source>
        <translation>As taxas carregadas para esta curva, em todas as suas datas</translation>
    </message>
    <message>
        <source>The days that have quotes of this curve</source>
        <translation>Os dias que têm cotações desta curva</translation>
    </message>
    <message>
        <source>The earliest day with quotes of this curve</source>
        <translation>O primeiro dia com cotações desta curva</translation>
    </message>
    <message>
        <source>The latest day with quotes of this curve</source>
        <translation>O último dia com cotações desta curva</translation>
    </message>
    <message>
        <source>Stretches of missing days, or of missing months in monthly data</source>
        <translation>Trechos de dias que faltam, ou de meses, se os dados são mensais</translation>
    </message>
    <message>
        <source>Quotes that a rule, or you, left out of the fits</source>
        <translation>Cotações que uma regra, ou você, deixou fora dos ajustes</translation>
    </message>
    <message>
        <source>The share of the variance that the three factors explain together</source>
        <translation>A parcela da variância que os três fatores explicam juntos</translation>
    </message>
    <message>
        <source>Its four parts</source>
        <translation>As quatro parcelas</translation>
    </message>
    <message>
        <source>Their sum misses the quotes by %1</source>
        <translation>A soma erra as cotações em %1</translation>
    </message>
    <message>
        <source>The 50-year rate is %1 with the anchor, and %2 without it</source>
        <translation>A taxa de 50 anos é %1 com a âncora, e %2 sem ela</translation>
    </message>
    <message>
        <source>Without the anchor</source>
        <translation>Sem a âncora</translation>
    </message>
    <message>
        <source>Svensson&apos;s parameters</source>
        <translation>Os parâmetros de Svensson</translation>
    </message>
    <message>
        <source>Svensson&apos;s curve is a sum of four parts. β0 is where it ends, and β0 + β1 is where it starts. β2 and β3 each add a hump, and the decays λ1 and λ2 say where: near 1.8 ÷ λ years.</source>
        <translation>A curva de Svensson é a soma de quatro parcelas. Ela termina em β0 e começa em β0 + β1. β2 e β3 acrescentam uma corcova cada um, e os decaimentos λ1 e λ2 dizem onde: perto de 1,8 ÷ λ anos.</translation>
    </message>
    <message>
        <source>τ is the term in years. g(x) = (1 − exp(−x)) ÷ x falls from 1 to 0, and h(x) = g(x) − exp(−x) is a hump.</source>
        <translation>τ é o prazo em anos. g(x) = (1 − exp(−x)) ÷ x cai de 1 a 0, e h(x) = g(x) − exp(−x) é uma corcova.</translation>
    </message>
    <message>
        <source>Fit the quotes by hand: first the two ends, with β0 and β1, and then the humps. Can you miss them by less than 15 bp?</source>
        <translation>Ajuste as cotações à mão: primeiro as duas pontas, com β0 e β1, e depois as corcovas. Você consegue errar menos de 15 pb?</translation>
    </message>
    <message>
        <source>Why can two curves fit the quotes equally well, and have very different values of β0?</source>
        <translation>Por que duas curvas podem ajustar as cotações igualmente bem e ter valores de β0 muito diferentes?</translation>
    </message>
    <message>
        <source>With a small λ2, its hump lies past the last quote. There a larger β3 makes up for a smaller β0, and no quote tells them apart.</source>
        <translation>Com λ2 pequeno, a corcova dele fica além da última cotação. Ali, um β3 maior compensa um β0 menor, e nenhuma cotação os distingue.</translation>
    </message>
    <message>
        <source>The long end</source>
        <translation>A ponta longa</translation>
    </message>
    <message>
        <source>The quotes stop at about ten years, and pensions run for sixty. Past the last quote every rate is an assumption. Left alone, the formula makes one by accident; an anchor states it.</source>
        <translation>As cotações param perto de dez anos, e as aposentadorias duram sessenta. Após a última cotação, toda taxa é uma premissa. Sem âncora, essa premissa sai do ajuste por acaso; com ela, você a escolhe.</translation>
    </message>
    <message>
        <source>h years past the last liquid point T, the anchor&apos;s forward rate has faded from the market&apos;s f(T) towards the long-run level A, at the speed a.</source>
        <translation>h anos após o último ponto líquido T, a taxa a termo da âncora já saiu de f(T), a taxa do mercado, rumo ao nível de longo prazo A, à velocidade a.</translation>
    </message>
    <message>
        <source>At a speed of 0.1, how long does the forward rate take to go halfway to its level?</source>
        <translation>À velocidade de 0,1, quanto tempo a taxa a termo leva para percorrer metade do caminho até o seu nível?</translation>
    </message>
    <message>
        <source>ln 2 ÷ 0.1, or about seven years. The spot rate is an average of forwards, so it takes far longer.</source>
        <translation>ln 2 ÷ 0,1, ou cerca de sete anos. A taxa à vista é uma média das taxas a termo, e por isso demora muito mais.</translation>
    </message>
    <message>
        <source>Long-run level, %</source>
        <translation>Nível de longo prazo, %</translation>
    </message>
    <message>
        <source>Years of quotes</source>
        <translation>Anos de cotações</translation>
    </message>
    <message>
        <source>The stability weight</source>
        <translation>O peso de estabilidade</translation>
    </message>
    <message>
        <source>Very different values of β0 fit the quotes almost equally well. So it leaps from month to month, and takes long liabilities with it. SUSEP&apos;s weight charges the fit for leaving last month&apos;s long end.</source>
        <translation>Valores muito diferentes de β0 ajustam as cotações quase igualmente bem. Por isso ele salta de um mês para outro, e leva junto os passivos longos. O peso da Susep penaliza o ajuste que se afasta da ponta longa do mês anterior.</translation>
    </message>
    <message>
        <source>Objective = (1 − w) × misfit + w × change of the long end</source>
        <translation>Objetivo = (1 − w) × erro de ajuste + w × mudança da ponta longa</translation>
    </message>
    <message>
        <source>The misfit is against today&apos;s quotes, and the change is against last month&apos;s curve. Both are squared. w is the weight.</source>
        <translation>O erro é medido contra as cotações de hoje, e a mudança, contra a curva do mês anterior, ambos ao quadrado. w é o peso.</translation>
    </message>
    <message>
        <source>If weight steadies β0, why not use a great deal of it?</source>
        <translation>Se o peso estabiliza β0, por que não usar um peso bem alto?</translation>
    </message>
    <message>
        <source>The curve would fit today&apos;s quotes worse, and its long end would stay wherever the first month put it.</source>
        <translation>A curva ajustaria pior as cotações de hoje, e a ponta longa ficaria presa onde o primeiro mês a deixou.</translation>
    </message>
    <message>
        <source>The genetic search</source>
        <translation>A busca genética</translation>
    </message>
    <message>
        <source>Each white speck is a curve, placed by its two decays; the brighter the ground, the better the fit. The best breed, so the crowd gathers in a valley. It ends as a cross, because most mutants change only one of the two decays.</source>
        <translation>Cada ponto branco é uma curva, situada pelos seus dois decaimentos; quanto mais claro o terreno, melhor o ajuste. As melhores se cruzam, e a multidão se junta num vale. Ela termina em forma de cruz, pois a maioria dos mutantes muda só um dos dois decaimentos.</translation>
    </message>
    <message>
        <source>child = θ × father + (1 − θ) × mother + mutation</source>
        <translation>filho = θ × pai + (1 − θ) × mãe + mutação</translation>
    </message>
    <message>
        <source>The parents are drawn from the best of their generation, and θ is a random share. Now and then, noise is added to a parameter.</source>
        <translation>Os pais são sorteados entre os melhores da sua geração, e θ é uma fração aleatória. De vez em quando, soma-se um ruído a um parâmetro.</translation>
    </message>
    <message>
        <source>Move through the generations, and see whether the crowd reaches the red ring. Then try another month, or another draw.</source>
        <translation>Percorra as gerações e veja se a multidão chega ao anel vermelho. Depois, tente outro mês ou outro sorteio.</translation>
    </message>
    <message>
        <source>Once the crowd is in the wrong valley, why do the arms of the cross not find the right one?</source>
        <translation>Com a multidão no vale errado, por que os braços da cruz não encontram o vale certo?</translation>
    </message>
    <message>
        <source>Another valley needs other betas too. A mutant that reaches it keeps the old ones, so it fits badly and leaves no children.</source>
        <translation>Outro vale exige também outros betas. O mutante que chega lá conserva os antigos, ajusta mal e não deixa filhos.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Sorteio</translation>
    </message>
    <message>
        <source>Idea</source>
        <translation>Ideia</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pergunta</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Ver a resposta</translation>
    </message>
    <message>
        <source>Hide the answer</source>
        <translation>Ocultar a resposta</translation>
    </message>
    <message>
        <source>The two curves</source>
        <translation>As duas curvas</translation>
    </message>
    <message>
        <source>From R$ %1 to R$ %2 in a year</source>
        <translation>De R$ %1 para R$ %2 em um ano</translation>
    </message>
    <message>
        <source>The test&apos;s verdict</source>
        <translation>O resultado do TAP</translation>
    </message>
    <message>
        <source>A pension of R$ 100 a year is discounted on the two IPCA curves that Duarte (2013) published for June 2012. Their rates differ, and year by year the difference adds up.</source>
        <translation>Uma aposentadoria de R$ 100 por ano é descontada pelas duas curvas de IPCA que Duarte (2013) publicou para junho de 2012. As taxas diferem, e ano a ano a diferença se acumula.</translation>
    </message>
    <message>
        <source>surplus = carrying amount − Σ flow ÷ (1 + r(t))&lt;sup&gt;t&lt;/sup&gt;</source>
        <translation>superávit = valor contábil − Σ fluxo ÷ (1 + r(t))&lt;sup&gt;t&lt;/sup&gt;</translation>
    </message>
    <message>
        <source>The sum is the current estimate, and r(t) is the curve&apos;s rate for t years. A negative surplus calls for a complementary provision, the PCC.</source>
        <translation>A soma é a estimativa corrente, e r(t) é a taxa da curva para t anos. Um resultado negativo pede uma provisão complementar de cobertura, a PCC.</translation>
    </message>
    <message>
        <source>Find the carrying amounts for which the two curves disagree on the verdict. Then shorten the pension, and see that range narrow.</source>
        <translation>Ache os valores contábeis para os quais as duas curvas dão resultados opostos. Depois, encurte a aposentadoria e veja essa faixa se estreitar.</translation>
    </message>
    <message>
        <source>Which gives the larger current estimate: the higher curve, or the lower?</source>
        <translation>Qual curva dá a maior estimativa corrente: a mais alta ou a mais baixa?</translation>
    </message>
    <message>
        <source>The lower. Money that earns less must be set aside in a larger amount to pay the same pension.</source>
        <translation>A mais baixa. Se o dinheiro rende menos, é preciso reservar mais para pagar a mesma aposentadoria.</translation>
    </message>
    <message>
        <source>An indexed pension of R$ 100 a year for 30 years was valued at a real rate of 5%. A year later the estimate is another. Each bar is one cause of the change, and together they explain all of it.</source>
        <translation>Uma aposentadoria indexada de R$ 100 por ano, por 30 anos, foi avaliada à taxa real de 5%. Um ano depois, a estimativa é outra. Cada barra é uma causa da mudança, e juntas elas a explicam por inteiro.</translation>
    </message>
    <message>
        <source>closing = opening + interest − payments + indexation + revision + curve</source>
        <translation>final = inicial + juros − pagamentos + indexação + revisão + curva</translation>
    </message>
    <message>
        <source>Interest and payments were expected a year ago. The revision is valued at the old rate, and the change of rate comes last.</source>
        <translation>Os juros e os pagamentos já eram esperados há um ano. A revisão é avaliada à taxa antiga, e a mudança de taxa vem por último.</translation>
    </message>
    <message>
        <source>Put the new rate back at 5%, and the other two at zero. Then find the revision that weighs as much as one point less of rate.</source>
        <translation>Volte a nova taxa para 5% e zere os outros dois controles. Depois, ache a revisão que pesa tanto quanto um ponto a menos de taxa.</translation>
    </message>
    <message>
        <source>With no surprise at all, R$ 100 is paid. Why does the estimate fall by only R$ 23?</source>
        <translation>Sem surpresa alguma, pagam-se R$ 100. Por que a estimativa cai só R$ 23?</translation>
    </message>
    <message>
        <source>Every payment that is left is a year nearer. That adds 5% of R$ 1,537, or R$ 77, of interest.</source>
        <translation>Todos os pagamentos restantes ficaram um ano mais próximos. Isso acrescenta juros de 5% sobre R$ 1.537, ou R$ 77.</translation>
    </message>
    <message>
        <source>New real rate, %</source>
        <translation>Nova taxa real, %</translation>
    </message>
    <message>
        <source>Inflation, %</source>
        <translation>Inflação, %</translation>
    </message>
    <message>
        <source>Revision of the flows, %</source>
        <translation>Revisão dos fluxos, %</translation>
    </message>
    <message>
        <source>The PU is %1, and 1 bp more takes R$ %2 off it</source>
        <translation>O PU é %1, e 1 pb a mais tira dele R$ %2</translation>
    </message>
    <message>
        <source>Business days to expiry</source>
        <translation>Dias úteis até o vencimento</translation>
    </message>
    <message>
        <source>PU, points</source>
        <translation>PU, pontos</translation>
    </message>
    <message>
        <source>At this rate</source>
        <translation>A esta taxa</translation>
    </message>
    <message>
        <source>This contract</source>
        <translation>Este contrato</translation>
    </message>
    <message>
        <source>The price is R$ %1, or %2% of the VNA</source>
        <translation>O preço é R$ %1, ou %2% do VNA</translation>
    </message>
    <message>
        <source>The price moves %1%. A modified duration of %2 says %3%, and with convexity %4%</source>
        <translation>O preço varia %1%. A duração modificada de %2 prevê %3%; com a convexidade, %4%</translation>
    </message>
    <message>
        <source>Change in the yield, bp</source>
        <translation>Variação da taxa, pb</translation>
    </message>
    <message>
        <source>Change in the price, %</source>
        <translation>Variação do preço, %</translation>
    </message>
    <message>
        <source>True price</source>
        <translation>Preço verdadeiro</translation>
    </message>
    <message>
        <source>By duration</source>
        <translation>Pela duração</translation>
    </message>
    <message>
        <source>Year of maturity</source>
        <translation>Ano do vencimento</translation>
    </message>
    <message>
        <source>The spot rate is what money earns from today until a term. The forward rate is what it earns at that moment, so the spot is the average of the forwards before it.</source>
        <translation>A taxa à vista é o que o dinheiro rende de hoje até um prazo. A taxa a termo é o que ele rende naquele instante, e por isso a taxa à vista é a média das taxas a termo anteriores.</translation>
    </message>
    <message>
        <source>Investing until T2 must pay the same as investing until T1, and then at the forward rate f. The chart has f for terms an instant apart.</source>
        <translation>Aplicar até T2 deve render o mesmo que aplicar até T1 e, depois, à taxa a termo f. O gráfico traz f para prazos separados por um instante.</translation>
    </message>
    <message>
        <source>Set the hump to zero and put the short rate above the long one. The curve inverts, and the forward passes below the spot.</source>
        <translation>Zere a corcova e ponha a taxa curta acima da longa. A curva se inverte, e a taxa a termo passa para baixo da taxa à vista.</translation>
    </message>
    <message>
        <source>An average rises while each new value is above it, and falls once they are below it. So it peaks where the two are equal.</source>
        <translation>Uma média sobe enquanto cada novo valor está acima dela, e cai quando eles ficam abaixo. Logo, o máximo ocorre onde os dois são iguais.</translation>
    </message>
    <message>
        <source>Pricing a DI1</source>
        <translation>O preço de um DI1</translation>
    </message>
    <message>
        <source>A DI1 future is worth 100,000 points at expiry. It trades by its rate, and its price, the PU, is those points discounted at that rate. Each contract so gives one point of the curve.</source>
        <translation>Um futuro de DI1 vale 100.000 pontos no vencimento. Ele é negociado em taxa, e o seu preço, o PU, são esses pontos descontados a essa taxa. Assim, cada contrato dá um vértice da curva.</translation>
    </message>
    <message>
        <source>PU = 100,000 ÷ (1 + r)&lt;sup&gt;n ÷ 252&lt;/sup&gt;</source>
        <translation>PU = 100.000 ÷ (1 + r)&lt;sup&gt;n ÷ 252&lt;/sup&gt;</translation>
    </message>
    <message>
        <source>r is the annual rate, and n is the number of business days to expiry. One point is worth R$ 1.</source>
        <translation>r é a taxa anual, e n é o número de dias úteis até o vencimento. Um ponto vale R$ 1.</translation>
    </message>
    <message>
        <source>Go from 252 business days to 1260, and watch what one basis point is worth. Then raise the rate.</source>
        <translation>Passe de 252 dias úteis para 1260 e observe quanto vale um ponto-base. Depois, suba a taxa.</translation>
    </message>
    <message>
        <source>At 10% a year, what is the PU with 504 business days to go?</source>
        <translation>A 10% ao ano, qual é o PU a 504 dias úteis do vencimento?</translation>
    </message>
    <message>
        <source>That is two years: 100,000 ÷ 1.1² = 82,644.63.</source>
        <translation>São dois anos: 100.000 ÷ 1,1² = 82.644,63.</translation>
    </message>
    <message>
        <source>Pricing an NTN-B</source>
        <translation>O preço de uma NTN-B</translation>
    </message>
    <message>
        <source>An NTN-B pays 6% a year in half-yearly coupons, on a face value, the VNA, that follows the IPCA. Its rate is therefore a real one. This one is bought on 30 September 2021.</source>
        <translation>A NTN-B paga 6% ao ano em cupons semestrais, sobre um valor nominal atualizado pelo IPCA, o VNA. A sua taxa é, portanto, real. Este título é comprado em 30 de setembro de 2021.</translation>
    </message>
    <message>
        <source>Price = VNA × [ Σ c ÷ (1 + y)&lt;sup&gt;n ÷ 252&lt;/sup&gt; + 1 ÷ (1 + y)&lt;sup&gt;N ÷ 252&lt;/sup&gt; ]</source>
        <translation>Preço = VNA × [ Σ c ÷ (1 + y)&lt;sup&gt;n ÷ 252&lt;/sup&gt; + 1 ÷ (1 + y)&lt;sup&gt;N ÷ 252&lt;/sup&gt; ]</translation>
    </message>
    <message>
        <source>y is the real yield. Each coupon c is √1.06 − 1, or 2.956%, and is n business days away. The maturity is N away.</source>
        <translation>y é a taxa real. Cada cupom c vale √1,06 − 1, ou 2,956%, e está a n dias úteis. O vencimento está a N.</translation>
    </message>
    <message>
        <source>Find the yield at which the price equals the VNA. Then lengthen the bond, and see how little of its price the principal is.</source>
        <translation>Ache a taxa em que o preço iguala o VNA. Depois, alongue o título e veja como o principal passa a pesar pouco no preço.</translation>
    </message>
    <message>
        <source>At a yield of 6%, the coupon&apos;s own, why is the price above the VNA?</source>
        <translation>À taxa de 6%, a do próprio cupom, por que o preço fica acima do VNA?</translation>
    </message>
    <message>
        <source>The price includes the interest that has accrued since the last coupon. The buyer will receive the whole of the next one.</source>
        <translation>O preço inclui os juros corridos desde o último cupom, pois o comprador receberá o próximo por inteiro.</translation>
    </message>
    <message>
        <source>Real yield, %</source>
        <translation>Taxa real, %</translation>
    </message>
    <message>
        <source>Duration and convexity</source>
        <translation>Duração e convexidade</translation>
    </message>
    <message>
        <source>D, the modified duration, is the mean term of the payments, weighted by present value, over 1 + y. C is the convexity.</source>
        <translation>D, a duração modificada, é o prazo médio dos pagamentos, ponderado pelo valor presente e dividido por 1 + y. C é a convexidade.</translation>
    </message>
    <message>
        <source>Compare a move of 10 bp with one of 300, and then the bond of 2024 with that of 2060. See when duration alone is enough.</source>
        <translation>Compare um choque de 10 pb com um de 300, e depois o título de 2024 com o de 2060. Veja quando a duração basta.</translation>
    </message>
    <message>
        <source>Assets and liabilities have the same value and duration, and the liabilities are more convex. What does a large move do?</source>
        <translation>Ativos e passivos têm o mesmo valor e a mesma duração, e os passivos são mais convexos. O que um choque grande provoca?</translation>
    </message>
    <message>
        <source>A loss, in either direction. The liabilities rise more than the assets when rates fall, and fall less when rates rise.</source>
        <translation>Uma perda, em qualquer direção. Os passivos sobem mais que os ativos quando as taxas caem, e caem menos quando elas sobem.</translation>
    </message>
    <message>
        <source>Move, bp</source>
        <translation>Choque, pb</translation>
    </message>
    <message>
        <source>The three factors</source>
        <translation>Os três fatores</translation>
    </message>
    <message>
        <source>Their sum, over a month&apos;s likely moves</source>
        <translation>A soma, sobre os movimentos prováveis de um mês</translation>
    </message>
    <message>
        <source>A five-year LTN moves by %1%</source>
        <translation>Uma LTN de cinco anos varia %1%</translation>
    </message>
    <message>
        <source>Exceedances: %1 expected, %2 of the filtered VaR and %3 of the plain one</source>
        <translation>Exceções: %1 esperadas, %2 do VaR filtrado e %3 do simples</translation>
    </message>
    <message>
        <source>The long rates along that path</source>
        <translation>As taxas longas nessa trajetória</translation>
    </message>
    <message>
        <source>Short rate</source>
        <translation>Taxa curta</translation>
    </message>
    <message>
        <source>Nearly every move of a curve is a mix of three: all rates together, long against short, and the middle against the ends. Principal components find them in a history. These three are invented.</source>
        <translation>Quase todo movimento de uma curva é uma mistura de três: todas as taxas juntas, longas contra curtas, e o meio contra as pontas. Os componentes principais os encontram num histórico. Estes três são inventados.</translation>
    </message>
    <message>
        <source>move(T) = a × level(T) + b × slope(T) + c × curvature(T)</source>
        <translation>movimento(T) = a × nível(T) + b × inclinação(T) + c × curvatura(T)</translation>
    </message>
    <message>
        <source>Each shape is one standard deviation of its factor over a month. a, b and c are the sliders, and are uncorrelated.</source>
        <translation>Cada forma é um desvio-padrão do seu fator em um mês. a, b e c são os controles, e não têm correlação entre si.</translation>
    </message>
    <message>
        <source>Set two factors to zero, to see the third alone. Then build a move that raises the short rates and leaves the long ones still.</source>
        <translation>Zere dois fatores para ver o terceiro sozinho. Depois, monte um movimento que suba as taxas curtas e deixe as longas paradas.</translation>
    </message>
    <message>
        <source>A book has no DV01 in total. Is it safe from these moves?</source>
        <translation>Uma carteira tem DV01 total igual a zero. Ela está protegida desses movimentos?</translation>
    </message>
    <message>
        <source>Only from the level, and roughly. If its assets and liabilities lie at different terms, slope and curvature still move it.</source>
        <translation>Só do nível, e aproximadamente. Se os ativos e os passivos estão em prazos diferentes, a inclinação e a curvatura ainda a afetam.</translation>
    </message>
    <message>
        <source>From factors to a scenario</source>
        <translation>Dos fatores ao cenário</translation>
    </message>
    <message>
        <source>Three numbers and a horizon give a shock at every term. Added to today&apos;s curve it reprices any bond, and the model also says how rare it is. In Stress, dragging handles finds these numbers for you.</source>
        <translation>Três números e um horizonte dão um choque em todos os prazos. Somado à curva de hoje, ele reprecifica qualquer título, e o modelo ainda diz quão raro ele é. Em Estresse, arrastar as alças encontra esses números por você.</translation>
    </message>
    <message>
        <source>shock(T) = h μ(T) + √h × Σ σ&lt;sub&gt;j&lt;/sub&gt;(T) ξ&lt;sub&gt;j&lt;/sub&gt;</source>
        <translation>choque(T) = h μ(T) + √h × Σ σ&lt;sub&gt;j&lt;/sub&gt;(T) ξ&lt;sub&gt;j&lt;/sub&gt;</translation>
    </message>
    <message>
        <source>h is the horizon in years, σ is each factor&apos;s volatility and ξ is its slider. μ is the small drift that rules out arbitrage in the HJM model.</source>
        <translation>h é o horizonte em anos, σ é a volatilidade de cada fator, e ξ, o seu controle. μ é a pequena tendência que, no modelo HJM, elimina a arbitragem.</translation>
    </message>
    <message>
        <source>Find a scenario that costs the LTN 5%, and then the likeliest one that does.</source>
        <translation>Ache um cenário em que a LTN perca 5%, e depois o mais provável deles.</translation>
    </message>
    <message>
        <source>The horizon becomes four times as long, and the sliders stay. What happens to the shock and to its chance?</source>
        <translation>O horizonte fica quatro vezes maior, e os controles não mudam. O que acontece com o choque e com a sua chance?</translation>
    </message>
    <message>
        <source>The shock about doubles, since it grows with the root of time. Its chance stays, since it is as many deviations as before.</source>
        <translation>O choque praticamente dobra, pois cresce com a raiz do tempo. A chance não muda, pois ele tem os mesmos desvios de antes.</translation>
    </message>
    <message>
        <source>VaR and its backtest</source>
        <translation>O VaR e o seu backtest</translation>
    </message>
    <message>
        <source>A 99% VaR is a loss that should be exceeded on one day in a hundred. A backtest counts those days. Here R$ 1 million in a five-year bond goes through simulated years with two crises.</source>
        <translation>O VaR de 99% é a perda que, em média, só é superada em um dia a cada cem. O backtest conta esses dias. Aqui, R$ 1 milhão em um título de cinco anos atravessa anos simulados, com duas crises.</translation>
    </message>
    <message>
        <source>filtered move = past move × volatility today ÷ volatility then</source>
        <translation>movimento filtrado = movimento passado × volatilidade de hoje ÷ volatilidade da época</translation>
    </message>
    <message>
        <source>The plain VaR is a quantile of the losses under the last 500 daily moves. The filtered one first scales each move to today&apos;s volatility.</source>
        <translation>O VaR simples é um quantil das perdas sob os últimos 500 movimentos diários. O filtrado ajusta antes cada movimento à volatilidade de hoje.</translation>
    </message>
    <message>
        <source>Set the crises to 1, so that there are none, and then to 5. See which line rises in time, and which stays high long after.</source>
        <translation>Ponha as crises em 1, para que não haja nenhuma, e depois em 5. Veja qual linha sobe a tempo, e qual continua alta muito depois.</translation>
    </message>
    <message>
        <source>A VaR has just the expected number of exceedances, all in one month. Is it a good one?</source>
        <translation>Um VaR tem exatamente o número esperado de exceções, todas no mesmo mês. Ele é bom?</translation>
    </message>
    <message>
        <source>No. It was too low in the crisis and too high otherwise. Kupiec&apos;s test only counts exceedances; Christoffersen&apos;s finds them bunched.</source>
        <translation>Não. Ele foi baixo demais na crise e alto demais fora dela. O teste de Kupiec só conta as exceções; o de Christoffersen percebe que vieram agrupadas.</translation>
    </message>
    <message>
        <source>Crises, × usual volatility</source>
        <translation>Crises, × a volatilidade usual</translation>
    </message>
    <message>
        <source>Vasicek&apos;s model</source>
        <translation>O modelo de Vasicek</translation>
    </message>
    <message>
        <source>In Vasicek&apos;s model the short rate is shaken at random and pulled back to its mean, here 6%. A long rate is close to the average short rate that is expected until its term, so it moves much less.</source>
        <translation>No modelo de Vasicek, a taxa curta sofre choques aleatórios e é puxada de volta à sua média, aqui de 6%. Uma taxa longa fica perto da média das taxas curtas esperadas até o seu prazo, e por isso oscila bem menos.</translation>
    </message>
    <message>
        <source>r is the short rate, b its mean, a the pull and σ the volatility. dW is the random shake.</source>
        <translation>r é a taxa curta; b, a sua média; a, a força de reversão; e σ, a volatilidade. dW é o choque aleatório.</translation>
    </message>
    <message>
        <source>Raise the pull and move the starting rate: the 30-year rate hardly notices. Then take the pull away, and the paths wander off.</source>
        <translation>Aumente a reversão e mude a taxa inicial: a taxa de 30 anos mal percebe. Depois, tire a reversão, e as trajetórias se dispersam.</translation>
    </message>
    <message>
        <source>Why does a pension&apos;s value under this model hardly follow the market?</source>
        <translation>Por que, neste modelo, o valor de uma aposentadoria quase não acompanha o mercado?</translation>
    </message>
    <message>
        <source>Its long rates stay near the mean, which comes from history. Today&apos;s market only enters through the short rate, which is soon forgotten.</source>
        <translation>As taxas longas ficam perto da média, que vem do histórico. O mercado de hoje só entra pela taxa curta, que logo é esquecida.</translation>
    </message>
    <message>
        <source>The current estimate at the earlier closing</source>
        <translation>A estimativa corrente no fechamento anterior</translation>
    </message>
    <message>
        <source>The current estimate at this closing</source>
        <translation>A estimativa corrente neste fechamento</translation>
    </message>
    <message>
        <source>The contracts whose flows are projected</source>
        <translation>Os contratos cujos fluxos são projetados</translation>
    </message>
    <message>
        <source>The lowest current estimate among the models</source>
        <translation>A menor estimativa corrente entre os modelos</translation>
    </message>
    <message>
        <source>The highest current estimate among the models</source>
        <translation>A maior estimativa corrente entre os modelos</translation>
    </message>
    <message>
        <source>The cases in which one model finds a surplus and another a deficit</source>
        <translation>Os casos em que um modelo aponta superávit e outro, déficit</translation>
    </message>
    <message>
        <source>The largest difference, on any date, between the estimates with and without the stability weight</source>
        <translation>A maior diferença, em qualquer data, entre as estimativas com e sem o peso de estabilidade</translation>
    </message>
    <message>
        <source>The lowest current estimate of all the runs</source>
        <translation>A menor estimativa corrente entre as repetições</translation>
    </message>
    <message>
        <source>Half of the runs give a lower current estimate</source>
        <translation>Metade das repetições dá uma estimativa corrente menor</translation>
    </message>
    <message>
        <source>The highest current estimate of all the runs</source>
        <translation>A maior estimativa corrente entre as repetições</translation>
    </message>
    <message>
        <source>The move of all rates alike that brings the surplus to zero</source>
        <translation>O movimento, igual em todas as taxas, que zera o superávit</translation>
    </message>
    <message>
        <source>The assumption whose shock raises the current estimate most</source>
        <translation>A premissa cujo choque mais eleva a estimativa corrente</translation>
    </message>
    <message>
        <source>What that shock adds to the current estimate</source>
        <translation>Quanto esse choque acrescenta à estimativa corrente</translation>
    </message>
    <message>
        <source>The complementary provision that would be due under that shock</source>
        <translation>A provisão complementar de cobertura que seria devida com esse choque</translation>
    </message>
    <message>
        <source>The mean term of the flows, weighted by their present values</source>
        <translation>O prazo médio dos fluxos, ponderado pelos seus valores presentes</translation>
    </message>
    <message>
        <source>The yearly inflation at which fixed-rate and indexed bonds of this term pay the same</source>
        <translation>A inflação anual com a qual títulos prefixados e indexados deste prazo rendem o mesmo</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Estimate the month&apos;s curves</source>
        <translation>Estimar as curvas do mês</translation>
    </message>
    <message>
        <source>From B3&apos;s or ANBIMA&apos;s files to the curves and their report</source>
        <translation>Dos arquivos da B3 ou da ANBIMA às ETTJ e ao relatório</translation>
    </message>
    <message>
        <source>Check the fit</source>
        <translation>Confira o ajuste</translation>
    </message>
    <message>
        <source>Compare the curve with the day&apos;s quotes, and exclude any that is wrong.</source>
        <translation>Compare a curva com as cotações do dia, e exclua alguma que esteja errada.</translation>
    </message>
    <message>
        <source>See the curve</source>
        <translation>Ver a curva</translation>
    </message>
    <message>
        <source>Check the long end</source>
        <translation>Confira a ponta longa</translation>
    </message>
    <message>
        <source>See whether the long rates moved more than the market did.</source>
        <translation>Veja se as taxas longas oscilaram mais que o mercado.</translation>
    </message>
    <message>
        <source>See the history</source>
        <translation>Ver o histórico</translation>
    </message>
    <message>
        <source>Write the report</source>
        <translation>Gere o relatório</translation>
    </message>
    <message>
        <source>That of %1 has been written.</source>
        <translation>O de %1 já foi gerado.</translation>
    </message>
    <message>
        <source>A PDF, a workbook, or the table of rates up to 120 years.</source>
        <translation>Um PDF, uma planilha ou a tabela de taxas até 120 anos.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>Close the adequacy test</source>
        <translation>Fechar o teste de adequação</translation>
    </message>
    <message>
        <source>From your flows to the verdict, the PCC and the report to sign</source>
        <translation>Dos seus fluxos ao resultado do TAP, à PCC e ao relatório para assinar</translation>
    </message>
    <message>
        <source>Read the verdict, and close</source>
        <translation>Leia o resultado e encerre</translation>
    </message>
    <message>
        <source>Check the base date and the warnings. Closing, at the top of that page, freezes the figures.</source>
        <translation>Confira a data-base e os avisos. Encerrar, no topo daquela página, congela os valores.</translation>
    </message>
    <message>
        <source>See the test</source>
        <translation>Ver o teste</translation>
    </message>
    <message>
        <source>Write the report to sign</source>
        <translation>Gere o relatório para assinar</translation>
    </message>
    <message>
        <source>It has been written, and the study keeps its figures.</source>
        <translation>Ele já foi gerado, e o estudo guarda os seus valores.</translation>
    </message>
    <message>
        <source>A PDF, and a workbook with live formulas. Until you close, it is a draft.</source>
        <translation>Um PDF e uma planilha com fórmulas vivas. Antes de encerrar, sai como minuta.</translation>
    </message>
    <message>
        <source>Stress a book</source>
        <translation>Estressar uma carteira</translation>
    </message>
    <message>
        <source>Scenarios by hand, the VaR and its backtest</source>
        <translation>Cenários à mão, o VaR e o seu backtest</translation>
    </message>
    <message>
        <source>Load the positions</source>
        <translation>Carregue as posições</translation>
    </message>
    <message>
        <source>The portfolio has %1 {position|positions}.</source>
        <translation>A carteira tem %1 {posição|posições}.</translation>
    </message>
    <message>
        <source>A spreadsheet with the columns Instrument, Maturity and Quantity. You can also type them in Stress › Portfolio.</source>
        <translation>Uma planilha com as colunas Instrumento, Vencimento e Quantidade. Você também pode digitá-las em Estresse › Carteira.</translation>
    </message>
    <message>
        <source>See the portfolio</source>
        <translation>Ver a carteira</translation>
    </message>
    <message>
        <source>Shape a scenario</source>
        <translation>Monte um cenário</translation>
    </message>
    <message>
        <source>Drag the curve, or take Basel&apos;s shocks and the worst moves of history.</source>
        <translation>Arraste a curva, ou use os choques de Basileia e os piores movimentos do histórico.</translation>
    </message>
    <message>
        <source>Open the editor</source>
        <translation>Abrir o editor</translation>
    </message>
    <message>
        <source>Measure the VaR</source>
        <translation>Meça o VaR</translation>
    </message>
    <message>
        <source>Of the portfolio, less the liabilities if the study has any.</source>
        <translation>Da carteira, menos os passivos, se o estudo os tiver.</translation>
    </message>
    <message>
        <source>See the VaR</source>
        <translation>Ver o VaR</translation>
    </message>
    <message>
        <source>Backtest it</source>
        <translation>Faça o backtest</translation>
    </message>
    <message>
        <source>Count how often this book would have lost more than its VaR.</source>
        <translation>Conte quantas vezes esta carteira teria perdido mais que o seu VaR.</translation>
    </message>
    <message>
        <source>See the backtest</source>
        <translation>Ver o backtest</translation>
    </message>
    <message>
        <source>A PDF or a workbook, with the scenarios and the risk figures.</source>
        <translation>Um PDF ou uma planilha, com os cenários e as medidas de risco.</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Dar uma aula</translation>
    </message>
    <message>
        <source>Lessons with live charts, and slides of any page</source>
        <translation>Lições com gráficos vivos, e slides de qualquer página</translation>
    </message>
    <message>
        <source>Collect your slides</source>
        <translation>Reúna os seus slides</translation>
    </message>
    <message>
        <source>The study has %1 {slide|slides}. Ctrl+B adds any view, with its sliders.</source>
        <translation>O estudo tem %1 {slide|slides}. Ctrl+B inclui qualquer tela, com os seus controles.</translation>
    </message>
    <message>
        <source>The lessons need no data. Set one up, or any other page, and press Ctrl+B to keep it as a slide.</source>
        <translation>As lições dispensam dados. Prepare uma delas, ou qualquer outra página, e tecle Ctrl+B para guardá-la como slide.</translation>
    </message>
    <message>
        <source>See the lessons</source>
        <translation>Ver as lições</translation>
    </message>
    <message>
        <source>Put them in order</source>
        <translation>Ponha-os em ordem</translation>
    </message>
    <message>
        <source>Give each a title and notes, move it or remove it.</source>
        <translation>Dê a cada um título e notas, mude-o de lugar ou remova-o.</translation>
    </message>
    <message>
        <source>Slides…</source>
        <translation>Slides…</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Apresente</translation>
    </message>
    <message>
        <source>F5 fills the screen. The arrows go through the slides, N shows the notes, and Esc comes back.</source>
        <translation>F5 ocupa a tela inteira. As setas percorrem os slides, N mostra as notas, e Esc volta.</translation>
    </message>
    <message>
        <source>Start the slides</source>
        <translation>Iniciar os slides</translation>
    </message>
    <message>
        <source>Hand them out</source>
        <translation>Distribua-os</translation>
    </message>
    <message>
        <source>A PDF with a page for each slide.</source>
        <translation>Um PDF com uma página por slide.</translation>
    </message>
    <message>
        <source>Export as PDF…</source>
        <translation>Exportar em PDF…</translation>
    </message>
    <message>
        <source>%1 up to %2</source>
        <translation>%1 até %2</translation>
    </message>
    <message>
        <source>Load the quotes</source>
        <translation>Carregue as cotações</translation>
    </message>
    <message>
        <source>B3&apos;s or ANBIMA&apos;s files as they are published, or your own spreadsheet with a date, a term and a rate in each row.</source>
        <translation>Os arquivos da B3 ou da ANBIMA, tal como são publicados, ou uma planilha sua com data, prazo e taxa em cada linha.</translation>
    </message>
    <message>
        <source>%1: %2 month {end|ends}.</source>
        <translation>%1: %2 {fim|fins} de mês.</translation>
    </message>
    <message>
        <source>The long end rests on the month ends of the last three years.</source>
        <translation>A ponta longa se apoia nos fins de mês dos últimos três anos.</translation>
    </message>
    <message>
        <source>%1 The long end averages %2, so the others would move it. You can go on without them.</source>
        <translation>%1 A ponta longa usa a média de %2, e os demais a alterariam. É possível seguir sem eles.</translation>
    </message>
    <message>
        <source>Load the earlier months</source>
        <translation>Carregue os meses anteriores</translation>
    </message>
    <message>
        <source>See the data</source>
        <translation>Ver os dados</translation>
    </message>
    <message>
        <source>Some years of daily quotes of each curve that the book depends on.</source>
        <translation>Alguns anos de cotações diárias de cada curva de que a carteira depende.</translation>
    </message>
    <message>
        <source>The positions need quotes that the study lacks: %1.</source>
        <translation>As posições precisam de cotações que o estudo não tem: %1.</translation>
    </message>
    <message>
        <source>Load a history of quotes</source>
        <translation>Carregue um histórico de cotações</translation>
    </message>
    <message>
        <source>%1 {group|groups} of flows</source>
        <translation>%1 {grupo|grupos} de fluxos</translation>
    </message>
    <message>
        <source>%1 {participant|participants}</source>
        <translation>%1 {participante|participantes}</translation>
    </message>
    <message>
        <source>base date %1</source>
        <translation>data-base %1</translation>
    </message>
    <message>
        <source>Load the flows or the participants</source>
        <translation>Carregue os fluxos ou os participantes</translation>
    </message>
    <message>
        <source>Your own spreadsheet, with columns such as Group, Index, Year and Amount. Ctrl+V takes cells copied from Excel.</source>
        <translation>A sua própria planilha, com colunas como Grupo, Indexador, Ano e Valor. Ctrl+V aceita células copiadas do Excel.</translation>
    </message>
    <message>
        <source>Quotes or official coefficients of the base date, for each index of the flows.</source>
        <translation>Cotações ou coeficientes oficiais da data-base, para cada indexador dos fluxos.</translation>
    </message>
    <message>
        <source>Missing on the base date: %1. Open its quotes or its official coefficients.</source>
        <translation>Falta na data-base: %1. Abra as cotações ou os coeficientes oficiais.</translation>
    </message>
    <message>
        <source>The study has all that the flows need: %1.</source>
        <translation>O estudo tem tudo de que os fluxos precisam: %1.</translation>
    </message>
    <message>
        <source>Load the discount curves</source>
        <translation>Carregue as curvas de desconto</translation>
    </message>
    <message>
        <source>The provisions in the books, by group. Type them in the test&apos;s table, or open a spreadsheet of them.</source>
        <translation>As provisões contabilizadas, por grupo. Digite-as na tabela do teste, ou abra uma planilha com elas.</translation>
    </message>
    <message>
        <source>Type or import them for: %1.</source>
        <translation>Digite-os ou importe-os para: %1.</translation>
    </message>
    <message>
        <source>The participants&apos; provisions are computed, unless you give those of the books.</source>
        <translation>As provisões dos participantes são calculadas, salvo se você informar as contabilizadas.</translation>
    </message>
    <message>
        <source>Every group has one.</source>
        <translation>Todos os grupos têm o seu.</translation>
    </message>
    <message>
        <source>Give the carrying amounts</source>
        <translation>Informe os valores contábeis</translation>
    </message>
    <message>
        <source>Enter the amounts</source>
        <translation>Informar os valores</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Salve o estudo</translation>
    </message>
    <message>
        <source>It is saved, and will open when you come back.</source>
        <translation>Ele está salvo, e abrirá quando você voltar.</translation>
    </message>
    <message>
        <source>One file keeps the data, the settings and the slides.</source>
        <translation>Um só arquivo guarda os dados, as configurações e os slides.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Recent studies</source>
        <translation>Estudos recentes</translation>
    </message>
    <message>
        <source>What do you want to do?</source>
        <translation>O que você quer fazer?</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudo</translation>
    </message>
    <message>
        <source>Open a study or files…</source>
        <translation>Abrir um estudo ou arquivos…</translation>
    </message>
    <message>
        <source>Tutorials and manual (F1)</source>
        <translation>Tutoriais e manual (F1)</translation>
    </message>
    <message>
        <source>The portfolio at market value, without the futures&apos; notional</source>
        <translation>A carteira a valor de mercado, sem o nocional dos futuros</translation>
    </message>
    <message>
        <source>The current estimate of the current closing</source>
        <translation>A estimativa corrente do fechamento atual</translation>
    </message>
    <message>
        <source>Assets less liabilities</source>
        <translation>Ativos menos passivos</translation>
    </message>
    <message>
        <source>What the surplus gains when all rates fall by 1 bp</source>
        <translation>Quanto o superávit ganha quando todas as taxas caem 1 pb</translation>
    </message>
    <message>
        <source>How the shock is drawn through the handles</source>
        <translation>Como o choque é traçado pelas alças</translation>
    </message>
    <message>
        <source>What the portfolio gains under this scenario, on all its curves</source>
        <translation>Quanto a carteira ganha neste cenário, em todas as suas curvas</translation>
    </message>
    <message>
        <source>What this scenario adds to the current estimate</source>
        <translation>Quanto este cenário acrescenta à estimativa corrente</translation>
    </message>
    <message>
        <source>The change in assets less the change in liabilities</source>
        <translation>A variação dos ativos menos a dos passivos</translation>
    </message>
    <message>
        <source>The loss that is exceeded in 1% of the moves that the three factors simulate</source>
        <translation>A perda superada em 1% dos movimentos simulados pelos três fatores</translation>
    </message>
    <message>
        <source>The mean of the worst 2.5% of those losses</source>
        <translation>A média das 2,5% piores dessas perdas</translation>
    </message>
    <message>
        <source>The present value of the positions on the curve at the top</source>
        <translation>O valor presente das posições da curva escolhida no topo</translation>
    </message>
    <message>
        <source>What those positions gain under this scenario</source>
        <translation>Quanto essas posições ganham neste cenário</translation>
    </message>
    <message>
        <source>The loss of surplus that is only exceeded as often as the confidence allows</source>
        <translation>A perda de superávit que só é superada com a frequência que a confiança admite</translation>
    </message>
    <message>
        <source>The mean of the losses from the VaR on</source>
        <translation>A média das perdas do VaR em diante</translation>
    </message>
    <message>
        <source>The share of moves whose loss stays within the VaR, and how long each move lasts</source>
        <translation>A proporção de movimentos cuja perda fica dentro do VaR, e a duração de cada movimento</translation>
    </message>
    <message>
        <source>Pick a date</source>
        <translation>Escolher no calendário</translation>
    </message>
    <message>
        <source>Type any day that has quotes, or a month for its last one.</source>
        <translation>Digite qualquer dia com cotações, ou um mês, para ir ao último dia dele.</translation>
    </message>
    <message>
        <source>There are no quotes on %1, so these are of %2, the last day before it.</source>
        <translation>Não há cotações em %1, e por isso estas são de %2, o último dia anterior.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Vértice&apos;s manual</source>
        <translation>Manual do Vértice</translation>
    </message>
    <message>
        <source>Find in this page</source>
        <translation>Localizar nesta página</translation>
    </message>
    <message>
        <source>Undone: %1. Ctrl+Y does it again.</source>
        <translation>Desfeito: %1. Ctrl+Y refaz.</translation>
    </message>
    <message>
        <source>Redone: %1.</source>
        <translation>Refeito: %1.</translation>
    </message>
    <message>
        <source>%1 › %2</source>
        <translation>%1 › %2</translation>
    </message>
    <message>
        <source>Title and notes…</source>
        <translation>Título e notas…</translation>
    </message>
    <message>
        <source>Update a slide</source>
        <translation>Atualizar um slide</translation>
    </message>
    <message>
        <source>Slide %1 now has this view.</source>
        <translation>O slide %1 agora tem esta tela.</translation>
    </message>
    <message>
        <source>Export the slides</source>
        <translation>Exportar os slides</translation>
    </message>
    <message>
        <source>Each slide becomes a page of a PDF, with its sliders as it keeps them.</source>
        <translation>Cada slide vira uma página de um PDF, com os controles como ele os guardou.</translation>
    </message>
    <message>
        <source>Print the notes under each slide</source>
        <translation>Imprimir as notas sob cada slide</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>Slides</translation>
    </message>
    <message>
        <source>The settings of slide %1</source>
        <translation>Configurações do slide %1</translation>
    </message>
    <message>
        <source>The slides left the stability weight of %1 at %2. It was %3, and the study&apos;s results follow it.</source>
        <translation>Os slides deixaram o peso de estabilidade de %1 em %2. Ele era %3, e os resultados do estudo dependem dele.</translation>
    </message>
    <message>
        <source>Put it back</source>
        <translation>Restaurar o peso</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>While you present, N shows and hides them.</source>
        <translation>Durante a apresentação, N as mostra e as oculta.</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>Go to it</source>
        <translation>Ir para ele</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Concluir</translation>
    </message>
    <message>
        <source>A slide&apos;s title and notes</source>
        <translation>Título e notas do slide</translation>
    </message>
    <message>
        <source>Move a slide</source>
        <translation>Mover um slide</translation>
    </message>
    <message>
        <source>The study has no slides. Ctrl+B adds the view on screen as one.</source>
        <translation>O estudo não tem slides. Ctrl+B inclui a tela atual como um.</translation>
    </message>
    <message>
        <source>Previous tab</source>
        <translation>Aba anterior</translation>
    </message>
    <message>
        <source>Next tab</source>
        <translation>Próxima aba</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Abas</translation>
    </message>
    <message>
        <source>At 100 bp more</source>
        <translation>Com 100 pb a mais</translation>
    </message>
    <message>
        <source>Change the years of quotes, one at a time, and see which curve jumps. Then move the long-run level: the quoted part hardly stirs.</source>
        <translation>Mude os anos de cotações, um por vez, e veja qual curva salta. Depois, mude o nível de longo prazo: o trecho cotado quase não se mexe.</translation>
    </message>
    <message>
        <source>%1 The revised flows include %2 {group that came or went|groups that came or went}.</source>
        <translation>%1 A revisão dos fluxos inclui %2 {grupo que entrou ou saiu|grupos que entraram ou saíram}.</translation>
    </message>
    <message>
        <source>Side, futures in rate</source>
        <translation>C/V, futuros em taxa</translation>
    </message>
    <message>
        <source>Side, futures in PU</source>
        <translation>C/V, futuros em PU</translation>
    </message>
    <message>
        <source>“%1” is neither bought nor sold</source>
        <translation>“%1” não é compra nem venda</translation>
    </message>
    <message>
        <source>“%1” does not say whether futures are bought and sold in rate, as at B3, or in PU. Give that column the role “%2” or “%3”.</source>
        <translation>“%1” não diz se os futuros são comprados e vendidos em taxa, como na B3, ou em PU. Dê a essa coluna o papel “%2” ou “%3”.</translation>
    </message>
    <message>
        <source>“%1” contradicts the negative quantity</source>
        <translation>“%1” contradiz a quantidade negativa</translation>
    </message>
    <message>
        <source>“%1” is no known instrument: use LTN, NTN-F, NTN-B, NTN-C, LFT, DI1, DAP, a ticker such as DI1F27, cash or flow</source>
        <translation>“%1” é um instrumento desconhecido: use LTN, NTN-F, NTN-B, NTN-C, LFT, DI1, DAP, um código como DI1F27, caixa ou fluxo</translation>
    </message>
    <message>
        <source>“%1” is not of the year of the row&apos;s maturity</source>
        <translation>“%1” não é do ano do vencimento da linha</translation>
    </message>
    <message>
        <source>No header row was found. A table of quotes needs columns such as date, business_days and rate_pct; one of flows needs year and amount; and one of carrying amounts needs group and amount.</source>
        <translation>Não foi encontrada a linha de cabeçalho. Uma tabela de cotações precisa de colunas como Data, Dias úteis e Taxa (%); uma de fluxos, de Ano e Valor; e uma de valores contábeis, de Grupo e Valor.</translation>
    </message>
    <message>
        <source>Several sheets hold a table: %1. Choose one of them, or all.</source>
        <translation>Várias abas têm uma tabela: %1. Escolha uma delas, ou todas.</translation>
    </message>
    <message>
        <source>%1 is set apart on %2: it misses the quotes by up to %3 bp, so its estimate is shown but is not counted when verdicts are compared.</source>
        <translation>%1 fica à parte em %2: afasta-se das cotações em até %3 pb. Sua estimativa é mostrada, mas não entra na contagem dos resultados invertidos.</translation>
    </message>
    <message>
        <source>Each shock below moves one assumption alone, down and up, in basis points or by a percentage of itself.</source>
        <translation>Cada choque abaixo altera uma só premissa, para baixo e para cima, em pontos-base ou em percentual do próprio valor.</translation>
    </message>
    <message>
        <source>The worst of the scenarios is “%1”, with a result of R$ %2 on all the curves.</source>
        <translation>O pior dos cenários é “%1”, com resultado de R$ %2 no conjunto das curvas.</translation>
    </message>
    <message>
        <source>%1 on %2: %3</source>
        <translation>%1 em %2: %3</translation>
    </message>
    <message>
        <source>Some scenarios here start from a date of their own, and value the portfolio on it. The risk of the balance sheet applies them all to %1.</source>
        <translation>Alguns cenários deste capítulo partem de uma data própria, e avaliam a carteira nela. O risco do balanço aplica todos a %1.</translation>
    </message>
    <message>
        <source>Clustered</source>
        <translation>Agrupadas</translation>
    </message>
    <message>
        <source>Too many</source>
        <translation>Exceções demais</translation>
    </message>
    <message>
        <source>Too few</source>
        <translation>Poucas exceções</translation>
    </message>
    <message>
        <source>At %1 over %2, the surplus has a VaR of R$ %3 and an expected shortfall of R$ %4, by the method “%5”.</source>
        <translation>Com confiança de %1 e horizonte de %2, o superávit tem VaR de R$ %3 e perda esperada na cauda de R$ %4, pelo método “%5”.</translation>
    </message>
    <message>
        <source>At %1 over %2, the portfolio has a VaR of R$ %3 and an expected shortfall of R$ %4, by the method “%5”.</source>
        <translation>Com confiança de %1 e horizonte de %2, a carteira tem VaR de R$ %3 e perda esperada na cauda de R$ %4, pelo método “%5”.</translation>
    </message>
    <message>
        <source>Error against the actual, bp</source>
        <translation>Distância do realizado, pb</translation>
    </message>
    <message>
        <source>%1, share</source>
        <translation>%1, parcela</translation>
    </message>
    <message>
        <source>Market value, R$</source>
        <translation>Valor de mercado, R$</translation>
    </message>
    <message>
        <source>The history has %1 short {gap|gaps}, the first after %2. The move across each counts as one day&apos;s.</source>
        <translation>O histórico tem %1 {lacuna curta|lacunas curtas}, a primeira após %2. O movimento de cada uma conta como o de um só dia.</translation>
    </message>
    <message>
        <source>Positions left out for want of their updated nominal value (VNA): %1. Type it under Face in Stress › Portfolio, or load ANBIMA&apos;s prices of that day.</source>
        <translation>Posições deixadas de fora por falta do valor nominal atualizado (VNA): %1. Digite-o na coluna Face, em Estresse › Carteira, ou carregue os preços da ANBIMA desse dia.</translation>
    </message>
    <message>
        <source>β0 has a standard deviation of %1 pp, and the last liquid rate (LLR) of %2</source>
        <translation>O desvio-padrão de β0 é de %1 p.p., e o da última taxa líquida (LLR), de %2</translation>
    </message>
    <message>
        <source>SUSEP&apos;s criterion is that β0 swing less than the last liquid rate. See how little weight that takes, and what more of it does to the gap between them.</source>
        <translation>O critério da Susep é que β0 oscile menos que a última taxa líquida. Veja como basta um peso pequeno, e o que um peso maior faz com a distância entre as duas linhas.</translation>
    </message>
    <message>
        <source>%1: R$ %2</source>
        <translation>%1: R$ %2</translation>
    </message>
    <message>
        <source>With a convexity of %1</source>
        <translation>Com a convexidade de %1</translation>
    </message>
    <message>
        <source>Why do the two lines cross exactly where the spot rate is highest?</source>
        <translation>Por que as duas linhas se cruzam exatamente no máximo da taxa à vista?</translation>
    </message>
    <message>
        <source>A bond&apos;s price falls as its yield rises, along a curve. Duration is the slope of that curve, and convexity is its bend. This is an NTN-B at 6%, on 30 September 2021.</source>
        <translation>O preço de um título cai quando a taxa sobe, ao longo de uma curva. A duração é a inclinação dessa curva, e a convexidade, a sua curvatura. Este título é uma NTN-B a 6%, em 30 de setembro de 2021.</translation>
    </message>
    <message>
        <source>%1 standard deviations. Chance of more, in any direction: %2</source>
        <translation>%1 desvios. Chance de mais, em qualquer direção: %2</translation>
    </message>
    <message>
        <source>Past the filtered VaR</source>
        <translation>Além do VaR filtrado</translation>
    </message>
    <message>
        <source>Past the plain VaR</source>
        <translation>Além do VaR simples</translation>
    </message>
    <message>
        <source>Range over the mean</source>
        <translation>Amplitude sobre a média</translation>
    </message>
    <message>
        <source>Eligible gain, R$</source>
        <translation>Mais-valia, R$</translation>
    </message>
    <message>
        <source>The closing of %1 is closed. “New closing…”, on that page, starts the next.</source>
        <translation>O fechamento de %1 está encerrado. “Novo fechamento…”, naquela página, inicia o próximo.</translation>
    </message>
    <message>
        <source>%1: %2 {date|dates} up to %3</source>
        <translation>%1: %2 {data|datas} até %3</translation>
    </message>
    <message>
        <source>%1. A VaR needs at least a year of daily quotes.</source>
        <translation>%1. Um VaR pede ao menos um ano de cotações diárias.</translation>
    </message>
    <message>
        <source>Not one</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>This shock in history</source>
        <translation>Este choque no histórico</translation>
    </message>
    <message>
        <source>Of %2 past moves of this holding period, %1 went at least as far in the direction of this shock.</source>
        <translation>De %2 movimentos históricos deste horizonte, %1 {foi|foram} pelo menos tão longe na direção deste choque.</translation>
    </message>
    <message>
        <source>Chance of this size</source>
        <translation>Chance desse tamanho</translation>
    </message>
    <message>
        <source>This size in history</source>
        <translation>Esse tamanho no histórico</translation>
    </message>
    <message>
        <source>Of %2 past moves, of any shape and direction, %1 had more standard deviations than this shock. A small twist can have many. The table “Larger moves” says when.</source>
        <translation>De %2 movimentos históricos, de qualquer forma e direção, %1 {teve|tiveram} mais desvios-padrão que este choque. Uma pequena torção pode ter muitos. A tabela “Movimentos maiores” diz quando.</translation>
    </message>
    <message>
        <source>Yield curves and interest-rate risk</source>
        <translation>Curvas de juros e risco de taxa de juros</translation>
    </message>
    <message>
        <source>The new quotes change the curve of %1 {slide|slides}, since a study has one set of quotes for each curve and date. Ctrl+Z takes them out again.</source>
        <translation>As novas cotações mudam a curva de %1 {slide|slides}, pois o estudo tem um só conjunto de cotações por curva e data. Ctrl+Z as retira.</translation>
    </message>
    <message>
        <source>No payment was expected in the period, because the earlier closing&apos;s flows are yearly and fall after it. What was paid shows among the revised flows.</source>
        <translation>Nenhum pagamento era esperado no período, porque os fluxos do fechamento anterior são anuais e caem depois dele. O que foi pago aparece na revisão dos fluxos.</translation>
    </message>
    <message>
        <source>The backtest goes on to %1, past the book&apos;s date of %2. To use only the past, end its period in an earlier month.</source>
        <translation>O backtest vai até %1, depois da data da carteira, %2. Para usar só o passado, encerre o período dele em um mês anterior.</translation>
    </message>
    <message>
        <source>A positive quantity gains when rates fall, so a future bought in rate is negative. A bond without a quote of its own is priced on the curve.</source>
        <translation>Uma quantidade positiva ganha quando as taxas caem; por isso, um futuro comprado em taxa é negativo. Um título sem cotação própria é precificado pela curva.</translation>
    </message>
    <message>
        <source>The book keeps its terms and present values, and starts each period from the rates of that time. So a loss here differs a little from that of the same move on today&apos;s rates.</source>
        <translation>A carteira mantém seus prazos e valores presentes, e parte, em cada período, das taxas da época. Por isso, a perda difere um pouco da que o mesmo movimento causa sobre as taxas de hoje.</translation>
    </message>
    <message>
        <source>%1 That is after the gain on bonds held to maturity.</source>
        <translation>%1 Ela já desconta a mais-valia dos títulos mantidos até o vencimento.</translation>
    </message>
    <message>
        <source>Chance of a larger move, by the model</source>
        <translation>Chance de ser superado, no modelo</translation>
    </message>
    <message>
        <source>The VNA of the %1 is the R$ %2 that was given. It does not follow the date: check that it is that of %3.</source>
        <translation>O VNA da %1 é o informado, de R$ %2. Ele não acompanha a data: confira se é o de %3.</translation>
    </message>
    <message>
        <source>By correlation</source>
        <translation>Pela correlação</translation>
    </message>
    <message>
        <source>Type them in the table, whole or in their parts, or import them. In the table “Carrying amounts”, give the same offset set to groups that offset each other.</source>
        <translation>Digite-os na tabela, pelo total ou por provisão, ou importe-os. Na tabela “Valores contábeis”, dê o mesmo conjunto aos grupos que se compensam.</translation>
    </message>
    <message>
        <source>Remove the unused amounts</source>
        <translation>Remover os valores sem uso</translation>
    </message>
    <message>
        <source>At %1 {day|days} the shock goes beyond every past move of its holding period in that direction, the furthest of which was %2 bp.</source>
        <translation>No vértice de %1 {dia|dias}, o choque supera todos os movimentos históricos do mesmo horizonte e sentido; o maior deles foi de %2 pb.</translation>
    </message>
    <message>
        <source>The files are in the study. The lessons keep their own data.</source>
        <translation>Os arquivos estão no estudo. As lições continuam com os seus próprios dados.</translation>
    </message>
    <message>
        <source>%1 It leaves out %2, which has no curve on that date.</source>
        <translation>%1 Ficou de fora %2, que não tem curva nessa data.</translation>
    </message>
    <message>
        <source>The coupons, in today&apos;s money</source>
        <translation>Os cupons, em moeda de hoje</translation>
    </message>
    <message>
        <source>Coupon</source>
        <translation>Cupom</translation>
    </message>
    <message>
        <source>%1

Closing freezes the inputs, the curves and the results of %2. Later data and settings will not change them. Only the indexation and the locked-in rates, which explain its movement, can still be given.</source>
        <translation>%1

O encerramento congela os dados, as curvas e os resultados de %2. Dados e configurações posteriores não os alteram. Só a indexação e as taxas travadas, que explicam a movimentação, ainda podem ser informadas.</translation>
    </message>
    <message>
        <source>%1 Warnings of the test, which go into its report: %2.</source>
        <translation>%1 Avisos do teste, que irão para o relatório: %2.</translation>
    </message>
    <message>
        <source>The scenarios take their shapes from the history up to %1, which goes on after the balance sheet&apos;s date. To use the past alone, end the factors&apos; period on %2.</source>
        <translation>Os cenários tiram sua forma do histórico até %1, que vai além da data do balanço. Para usar só o passado, encerre em %2 o período dos fatores.</translation>
    </message>
    <message>
        <source>The column %1 is missing: no heading was read as “%2”.</source>
        <translation>Falta a coluna “%2”. Dê esse papel a uma coluna, ou use o cabeçalho %1.</translation>
    </message>
    <message>
        <source>A part of the VaR is its owner&apos;s loss in the moves that set the whole&apos;s VaR, so the parts add up to the whole. One may be negative, or larger than its owner&apos;s VaR alone.</source>
        <translation>A parte do VaR de um item é a sua perda nos movimentos que definem o VaR do conjunto, e por isso as partes somam o total. Uma parte pode ser negativa, ou maior que o VaR do item sozinho.</translation>
    </message>
    <message>
        <source>%1, in the scenario “%2”</source>
        <translation>%1, no cenário “%2”</translation>
    </message>
    <message>
        <source>%1 {quote was|quotes were} dropped, being far from the neighbouring ones. Check the file.</source>
        <translation>%1 {cotação foi descartada, por estar|cotações foram descartadas, por estarem} longe das vizinhas. Confira o arquivo.</translation>
    </message>
    <message>
        <source>On %1 {date|dates}, such as %2, the curve %3 mixes the quotes of several files in one fit. If they are not of one market, remove a file, or give it another date or another study.</source>
        <translation>Em %1 {data|datas}, como %2, a curva %3 mistura as cotações de vários arquivos num só ajuste. Se elas não são do mesmo mercado, remova um arquivo, ou dê a ele outra data ou outro estudo.</translation>
    </message>
    <message>
        <source>Deficit not offset</source>
        <translation>Déficit não compensado</translation>
    </message>
    <message>
        <source>The flows state no base date, so %1 was guessed from them and their curves. Check it: you can change it at the top of Liabilities.</source>
        <translation>Os fluxos não informam a data-base, e %1 foi presumida a partir deles e de suas curvas. Confira-a: você pode alterá-la no alto de Passivos.</translation>
    </message>
    <message>
        <source>Percent, as 10.5</source>
        <translation>% a.a., como 10,5</translation>
    </message>
    <message>
        <source>Fractions, as 0.105</source>
        <translation>Frações, como 0,105</translation>
    </message>
    <message>
        <source>Quantity, futures in rate</source>
        <translation>Quantidade, futuros em taxa</translation>
    </message>
    <message>
        <source>The futures are read as bought in PU where their quantity is positive, so those gain when rates fall. If they are bought in rate, as at B3, give that column the role “%1”.</source>
        <translation>Os futuros de quantidade positiva foram lidos como comprados em PU, e por isso ganham quando as taxas caem. Se estão comprados em taxa, como na B3, dê a essa coluna o papel “%1”.</translation>
    </message>
    <message>
        <source>%1 The fit follows the anchor only in part: its own forward rate at 50 years is %2%.</source>
        <translation>%1 O ajuste segue a âncora só em parte: a sua própria taxa a termo em 50 anos é de %2%.</translation>
    </message>
    <message>
        <source>%1 The quotes are of government bonds.</source>
        <translation>%1 As cotações são de títulos públicos.</translation>
    </message>
    <message>
        <source>%1 The quotes are zero rates, as of futures or swaps.</source>
        <translation>%1 As cotações são taxas à vista, como as de futuros ou swaps.</translation>
    </message>
    <message>
        <source>The term of a flow that has a date, or a year or month of the calendar, is its business days from the base date over 252. The first day counts, and the day of payment does not.</source>
        <translation>O prazo de um fluxo que tem data, ou ano ou mês civil, é o número de dias úteis desde a data-base, dividido por 252. O primeiro dia conta, e o do pagamento não.</translation>
    </message>
    <message>
        <source>That is after other groups&apos; surplus has offset a deficit in: %1.</source>
        <translation>Isso depois de o superávit de outros grupos compensar o déficit de: %1.</translation>
    </message>
    <message>
        <source>%1 at %2 years</source>
        <translation>%1 em %2 anos</translation>
    </message>
    <message>
        <source>Of the current estimate, %1% lies past the market&apos;s last liquid point, where rates are extrapolated: %2.</source>
        <translation>Da estimativa corrente, %1% está além do último ponto líquido do mercado, onde as taxas são extrapoladas: %2.</translation>
    </message>
    <message>
        <source>The verdict rests on yearly flows falling at the end of their year. If they are spread over it, choose its middle: a PCC of R$ %1 is then due.</source>
        <translation>O resultado depende de os fluxos anuais ocorrerem no fim do ano. Se eles se distribuem ao longo do ano, escolha o meio do período: haverá então uma PCC de R$ %1.</translation>
    </message>
    <message>
        <source>Slide %1 was added. In full screen (F5) the arrow keys go through the slides.</source>
        <translation>O slide %1 foi incluído. Em tela cheia (F5), as setas percorrem os slides.</translation>
    </message>
    <message>
        <source>The middle of a year or month of the calendar is the mean of the terms of its first day and its last. One that has begun counts from the base date.</source>
        <translation>O meio de um ano ou mês do calendário é a média dos prazos do seu primeiro e do seu último dia. Um período já iniciado conta a partir da data-base.</translation>
    </message>
    <message>
        <source>The first deficit that no surplus offsets, in “%2”, comes if all rates fall by %1 bp.</source>
        <translation>O primeiro déficit sem compensação, em “%2”, surge se todas as taxas caírem %1 pb.</translation>
    </message>
    <message>
        <source>The first deficit that no surplus offsets, in “%2”, comes if all rates rise by %1 bp.</source>
        <translation>O primeiro déficit sem compensação, em “%2”, surge se todas as taxas subirem %1 pb.</translation>
    </message>
    <message>
        <source>That is as if all the groups offset each other, which they do not.</source>
        <translation>Isso supõe que todos os grupos se compensem, o que não é o caso.</translation>
    </message>
    <message>
        <source>The files are in the study.</source>
        <translation>Os arquivos estão no estudo.</translation>
    </message>
    <message>
        <source>With the coefficients below, and in the compounding beside them, the spot rate at t years is β0 + β1 g(λ1 t) + β2 h(λ1 t) + β3 h(λ2 t), where g(x) = (1 − exp(−x)) ÷ x and h(x) = g(x) − exp(−x).</source>
        <translation>Com os coeficientes abaixo, e na capitalização indicada ao lado deles, a taxa à vista em t anos é β0 + β1 g(λ1 t) + β2 h(λ1 t) + β3 h(λ2 t), em que g(x) = (1 − exp(−x)) ÷ x e h(x) = g(x) − exp(−x).</translation>
    </message>
    <message>
        <source>Any term shorter than the one under “%1” takes that one&apos;s rate.</source>
        <translation>Todo prazo menor que o da coluna “%1” recebe a taxa desse prazo.</translation>
    </message>
    <message>
        <source>From there to the term under “%1”, if it is later, the logarithm of the discount factor runs in a straight line between the formula&apos;s two values.</source>
        <translation>Daí até o prazo da coluna “%1”, se for maior, o logaritmo do fator de desconto é interpolado linearmente entre os dois valores da fórmula.</translation>
    </message>
    <message>
        <source>Not all the groups offset each other, and the smallest surplus is R$ %1, in “%2”.</source>
        <translation>Nem todos os grupos se compensam, e o menor superávit é de R$ %1, em “%2”.</translation>
    </message>
    <message>
        <source>The PCC of %1 was R$ %2, so it falls by R$ %3.</source>
        <translation>A PCC de %1 era de R$ %2; há, portanto, uma redução de R$ %3.</translation>
    </message>
    <message>
        <source>The PCC of %1 was R$ %2, so it rises by R$ %3.</source>
        <translation>A PCC de %1 era de R$ %2; há, portanto, um aumento de R$ %3.</translation>
    </message>
    <message>
        <source>If all rates fall by one basis point, the current estimate falls by about R$ %1.</source>
        <translation>Se todas as taxas caírem um ponto-base, a estimativa corrente cai cerca de R$ %1.</translation>
    </message>
    <message>
        <source>If all rates fall by one basis point, the current estimate rises by about R$ %1.</source>
        <translation>Se todas as taxas caírem um ponto-base, a estimativa corrente sobe cerca de R$ %1.</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Fórmulas</translation>
    </message>
    <message>
        <source>Only the sheets with formulas follow an edit. The others keep the values that were reported.</source>
        <translation>Só as abas com fórmulas acompanham uma alteração. As outras mantêm os valores do relatório.</translation>
    </message>
</context>
<context>
    <name>vertice::ui::ChartCard</name>
    <message>
        <source>Copy as a picture</source>
        <translation>Copiar como imagem</translation>
    </message>
    <message>
        <source>Copy the numbers</source>
        <translation>Copiar os números</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>Salvar como %1…</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Restaurar o zoom</translation>
    </message>
</context>
<context>
    <name>vertice::ui::ClosingBar</name>
    <message>
        <source>Base date…</source>
        <translation>Data-base…</translation>
    </message>
    <message>
        <source>Remove this closing</source>
        <translation>Remover este fechamento</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Fechamento</translation>
    </message>
    <message>
        <source>New closing…</source>
        <translation>Novo fechamento…</translation>
    </message>
    <message>
        <source>Reopen…</source>
        <translation>Reabrir…</translation>
    </message>
    <message>
        <source>Close…</source>
        <translation>Encerrar…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
</context>
<context>
    <name>vertice::ui::DownloadDialog</name>
    <message>
        <source>Update from B3 and ANBIMA</source>
        <translation>Atualizar da B3 e da ANBIMA</translation>
    </message>
    <message>
        <source>The month ends that the study lacks are fetched into %1, and then imported. These addresses have not been tried against the live services: if they fail, download the files by hand and drop them on the window.</source>
        <translation>Os fins de mês que faltam ao estudo são baixados para %1 e depois importados. Estes endereços não foram testados nos serviços reais: se falharem, baixe os arquivos à mão e arraste-os para a janela.</translation>
    </message>
    <message>
        <source>First month</source>
        <translation>Primeiro mês</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>Último mês</translation>
    </message>
    <message>
        <source>B3&apos;s address</source>
        <translation>Endereço da B3</translation>
    </message>
    <message>
        <source>ANBIMA&apos;s address</source>
        <translation>Endereço da ANBIMA</translation>
    </message>
    <message>
        <source>Fetch</source>
        <translation>Baixar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Empty: the official curves are not fetched</source>
        <translation>Em branco: as ETTJ oficiais não são baixadas</translation>
    </message>
    <message>
        <source>SUSEP&apos;s address</source>
        <translation>Endereço da Susep</translation>
    </message>
</context>
<context>
    <name>vertice::ui::ImportDialog</name>
    <message>
        <source>Remember these choices for files like this one</source>
        <translation>Lembrar estas escolhas para arquivos como este</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>The file&apos;s text</source>
        <translation>O texto do arquivo</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>vertice::ui::JobStatus</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Retomar</translation>
    </message>
    <message>
        <source>Cancelled: the results are incomplete or out of date.</source>
        <translation>Cancelado: os resultados estão incompletos ou desatualizados.</translation>
    </message>
</context>
<context>
    <name>vertice::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;New study</source>
        <translation>&amp;Novo estudo</translation>
    </message>
    <message>
        <source>&amp;Open files…</source>
        <translation>&amp;Abrir arquivos…</translation>
    </message>
    <message>
        <source>Open the si&amp;mulated sample</source>
        <translation>Abrir o &amp;exemplo simulado</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sai&amp;r</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo:</source>
        <translation>&amp;Desfazer:</translation>
    </message>
    <message>
        <source>&amp;Redo:</source>
        <translation>&amp;Refazer:</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;About Vértice</source>
        <translation>&amp;Sobre o Vértice</translation>
    </message>
    <message>
        <source>Vértice %1, a workbench for Brazilian yield curves.

Free software under the GNU GPL, version 3 or later. It is not a SUSEP product, and its curves are not the official ones.</source>
        <translation>Vértice %1, uma bancada para as ETTJ brasileiras.

Software livre sob a GNU GPL, versão 3 ou posterior. Não é um produto da Susep, e as suas curvas não são as oficiais.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>Earlier date</source>
        <translation>Data anterior</translation>
    </message>
    <message>
        <source>Later date</source>
        <translation>Data seguinte</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Open files</source>
        <translation>Abrir arquivos</translation>
    </message>
    <message>
        <source>business days / 252</source>
        <translation>dias úteis / 252</translation>
    </message>
    <message>
        <source>calendar days / 360</source>
        <translation>dias corridos / 360</translation>
    </message>
    <message>
        <source>Terms: %1  ·  Rates: %2  ·  Coefficients: %3</source>
        <translation>Prazos: %1  ·  Capitalização das taxas: %2  ·  Dos coeficientes: %3</translation>
    </message>
    <message>
        <source>&amp;Paste a table</source>
        <translation>Co&amp;lar uma tabela</translation>
    </message>
    <message>
        <source>Open a &amp;folder…</source>
        <translation>Abrir uma &amp;pasta…</translation>
    </message>
    <message>
        <source>Open a folder</source>
        <translation>Abrir uma pasta</translation>
    </message>
    <message>
        <source>&amp;Import with options…</source>
        <translation>&amp;Importar com opções…</translation>
    </message>
    <message>
        <source>&amp;Update from B3 and ANBIMA…</source>
        <translation>A&amp;tualizar da B3 e da ANBIMA…</translation>
    </message>
    <message>
        <source>Open r&amp;ecent</source>
        <translation>Abrir r&amp;ecente</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Relatório…</translation>
    </message>
    <message>
        <source>&amp;Verify the reported results</source>
        <translation>&amp;Verificar os resultados do relatório</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>A&amp;presentar</translation>
    </message>
    <message>
        <source>Leave the full screen</source>
        <translation>Sair da tela cheia</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Tela cheia</translation>
    </message>
    <message>
        <source>&amp;Add this view as a slide</source>
        <translation>&amp;Incluir esta tela como slide</translation>
    </message>
    <message>
        <source>&amp;Slides</source>
        <translation>&amp;Slides</translation>
    </message>
    <message>
        <source>Paste with &amp;options…</source>
        <translation>Colar com &amp;opções…</translation>
    </message>
    <message>
        <source>&amp;Closing&apos;s report…</source>
        <translation>Relatório do fec&amp;hamento…</translation>
    </message>
    <message>
        <source>&amp;Help on this page</source>
        <translation>&amp;Ajuda desta página</translation>
    </message>
    <message>
        <source>&amp;Tutorials and manual</source>
        <translation>&amp;Tutoriais e manual</translation>
    </message>
    <message>
        <source>&amp;Update this slide</source>
        <translation>A&amp;tualizar este slide</translation>
    </message>
    <message>
        <source>&amp;Order, titles and notes…</source>
        <translation>&amp;Ordem, títulos e notas…</translation>
    </message>
    <message>
        <source>&amp;Export the slides as PDF…</source>
        <translation>&amp;Exportar os slides em PDF…</translation>
    </message>
</context>
<context>
    <name>vertice::ui::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>The report is of %1. The study keeps its results, so that they can be verified later.</source>
        <translation>O relatório é de %1. O estudo guarda os resultados, para que possam ser verificados depois.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Your notes, printed after the summary</source>
        <translation>Suas notas, impressas após o resumo</translation>
    </message>
    <message>
        <source>Curve table…</source>
        <translation>Tabela da curva…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>&amp;PDF…</source>
        <translation>&amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Workbook…</source>
        <translation>P&amp;lanilha…</translation>
    </message>
</context>
<context>
    <name>vertice::ui::StudySaver</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>study</source>
        <translation>estudo</translation>
    </message>
    <message>
        <source>%1 has been changed by someone else since you opened it. Saving over it would lose their changes.</source>
        <translation>%1 foi alterado por outra pessoa depois que você o abriu. Salvar por cima perderia essas alterações.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Salvar como…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sobrescrever</translation>
    </message>
    <message>
        <source>The old file is as it was, and your changes are still open.</source>
        <translation>O arquivo antigo está como era, e as suas alterações continuam abertas.</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Tentar de novo</translation>
    </message>
    <message>
        <source>Save the changes to the open study?</source>
        <translation>Salvar as alterações do estudo aberto?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Vértice did not close normally. It kept your unsaved work on %1, as of %2.</source>
        <translation>O Vértice não foi fechado normalmente. Ele guardou o seu trabalho não salvo em %1, como estava em %2.</translation>
    </message>
    <message>
        <source>a new study</source>
        <translation>um estudo novo</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
</context>
<context>
    <name>vertice::ui::TableCard</name>
    <message>
        <source>Nothing to list.</source>
        <translation>Nada a listar.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation>Copiar a tabela inteira</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Salvar como CSV…</translation>
    </message>
    <message>
        <source>Save as Excel workbook…</source>
        <translation>Salvar como planilha do Excel…</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
</context>
<context>
    <name>vertice::ui::TopBar</name>
    <message>
        <source>Simulated data</source>
        <translation>Dados simulados</translation>
    </message>
    <message>
        <source>These quotes were simulated to look like the market. They are not B3&apos;s.</source>
        <translation>Estas cotações foram simuladas para se parecerem com as do mercado. Não são da B3.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>More actions</source>
        <translation>Mais ações</translation>
    </message>
</context>
</TS>
