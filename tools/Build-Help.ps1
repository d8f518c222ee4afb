<#
.SYNOPSIS
Turns docs/cmdlets/*.md into the module's Get-Help files. Syntax and types come from the cmdlets, so they cannot go stale.

.DESCRIPTION
A page has a one-paragraph synopsis, then the sections Description, Parameters, Output and Examples. Parameters and properties are
table rows that start with their names in backticks; those that several cmdlets share are looked up in shared.md.
#>
$ErrorActionPreference = 'Stop'
[string] $docs = Join-Path $PSScriptRoot '../docs'
[string] $folder = [IO.Directory]::CreateDirectory((Join-Path $PSScriptRoot '../module/en-US')).FullName
[psmoduleinfo] $module = Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') -PassThru

function Get-Section([string] $Page, [string] $Name) { [regex]::Match($Page, "(?ms)^## $Name\n(.*?)(?=^## |\z)").Groups[1].Value.Trim() }

function ConvertTo-PlainText([string] $Markdown) { $Markdown -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`|\*\*' -replace '\\\|', '|' }

function Get-TableRow([string] $Markdown) {
    [hashtable] $rows = @{}
    foreach ($row in [regex]::Matches($Markdown, '(?m)^\| (`.+?`) \| (.+) \|$')) {
        [regex]::Matches($row.Groups[1].Value, '`([-\w]+)`').ForEach({ $rows[$_.Groups[1].Value] = $row.Groups[2].Value })
    }
    $rows
}

function Format-Paragraph([string] $Markdown) {
    foreach ($paragraph in (ConvertTo-PlainText $Markdown) -split '\n\n+') {
        # Indented formulas and lists keep their lines.
        [string] $text = $paragraph -match '^(    |- )' ? $paragraph : $paragraph -replace '\n', ' '
        "<maml:para>$([Security.SecurityElement]::Escape($text))</maml:para>"
    }
}

function Format-Parameter([Management.Automation.CommandParameterInfo] $Parameter, [string] $Text, [object] $Default) {
    [type] $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    [string] $pipeline = $Parameter.ValueFromPipeline ? 'True (ByValue)' : $Parameter.ValueFromPipelineByPropertyName ? 'True (ByPropertyName)' : 'False'
    [string] $wildcards = [bool] $Parameter.Attributes.Where({ $_ -is [SupportsWildcards] })
    "<command:parameter required='$("$($Parameter.IsMandatory)".ToLower())' globbing='$($wildcards.ToLower())' pipelineInput='$pipeline' position='$($Parameter.Position -lt 0 ? 'named' : $Parameter.Position)' aliases='$($Parameter.Aliases -join ', ')'>"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(Format-Paragraph $Text)</maml:description>"
    if ($type -ne [switch]) { "<command:parameterValue required='true'>$($type.Name)</command:parameterValue>" }
    "<dev:type><maml:name>$($type.Name)</maml:name></dev:type><dev:defaultValue>$("$Default" ? $Default -join ', ' : 'None')</dev:defaultValue></command:parameter>"
}

function Format-Command([Management.Automation.CmdletInfo] $Command, [hashtable] $Shared) {
    [string] $page = Get-Content -LiteralPath (Join-Path $docs "cmdlets/$($Command.Name).md") -Raw
    [hashtable] $own = Get-TableRow $page
    [object] $defaults = [Activator]::CreateInstance($Command.ImplementingType)
    [scriptblock] $isOurs = { $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters }
    [scriptblock] $describe = { Format-Parameter $_ ($own["-$($_.Name)"] ?? $Shared["-$($_.Name)"]) $defaults.($_.Name) }
    [type] $output = $Command.OutputType[0].Type
    [string[]] $properties = $output -in [IO.FileInfo], [psobject] ? @() : $output.GetProperties().Name | Sort-Object | ForEach-Object { "- ${_}: $($own[$_] ?? $Shared[$_])" }

    "<command:command><command:details><command:name>$($Command.Name)</command:name><command:verb>$($Command.Verb)</command:verb><command:noun>$($Command.Noun)</command:noun>"
    "<maml:description>$(Format-Paragraph ($page -split '\n\n')[1])</maml:description></command:details>"
    "<maml:description>$(Format-Paragraph (Get-Section $page 'Description'))</maml:description><command:syntax>"
    foreach ($set in $Command.ParameterSets) {
        "<command:syntaxItem><maml:name>$($Command.Name)</maml:name>$($set.Parameters.Where($isOurs).ForEach($describe))</command:syntaxItem>"
    }
    "</command:syntax><command:parameters>$(($Command.ParameterSets.Parameters | Sort-Object Name -Unique).Where($isOurs).ForEach($describe))</command:parameters>"
    "<command:returnValues><command:returnValue><dev:type><maml:name>$($output.FullName)</maml:name></dev:type>"
    "<maml:description>$(Format-Paragraph ((Get-Section $page 'Output') -replace '(?s)\n*\|.*'))$(Format-Paragraph ($properties -join "`n"))</maml:description></command:returnValue></command:returnValues>"
    '<command:examples>'
    foreach ($example in [regex]::Matches((Get-Section $page 'Examples'), '(?s)### ([^\n]+)\n\n```powershell\n(.*?)\n```')) {
        "<command:example><maml:title>--- $([Security.SecurityElement]::Escape($example.Groups[1].Value)) ---</maml:title>"
        "<dev:code>$([Security.SecurityElement]::Escape($example.Groups[2].Value))</dev:code><dev:remarks><maml:para /></dev:remarks></command:example>"
    }
    '</command:examples></command:command>'
}

[hashtable] $shared = Get-TableRow (Get-Content -LiteralPath (Join-Path $docs 'cmdlets/shared.md') -Raw)
[string] $schemas = 'http://schemas.microsoft.com/maml'
[xml] $help = "<helpItems schema='maml' xmlns='http://msh' xmlns:maml='$schemas/2004/10' xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'>" +
($module.ExportedCmdlets.Values.ForEach({ Format-Command $_ $shared }) -join "`n") + '</helpItems>'
$help.Save((Join-Path $folder 'CointegrationPS.dll-Help.xml'))

[string] $about = ConvertTo-PlainText ((Get-Content -LiteralPath (Join-Path $docs 'cmdlets/about_CointegrationPS.md') -Raw) -replace '(?m)^```.*\n')
$about -replace '^# (.*)', "## Topic`n`$1" -replace '(?m)^(?!##)(?=.)', '    ' -replace '(?m)^## (.*)\n+', { $_.Groups[1].Value.ToUpperInvariant() + "`n" } |
    Set-Content -LiteralPath (Join-Path $folder 'about_CointegrationPS.help.txt')
